import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import { createTransport } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import { createClient } from 'graphql-ws';
import { GRAPHQL_PATH, socketUrl } from '../api/endpoint.js';
import { mount } from '../mount.js';
import './graphiql.css';

const FIRST_QUERY = `# Signing in to the app signs you in here too.
query Cases {
  teams(first: 5) {
    nodes {
      name
      cases(first: 10) {
        nodes {
          name
        }
      }
    }
  }
}
`;

const transport = createTransport({
  url: GRAPHQL_PATH,
  subscriptionClient: createClient({ url: socketUrl() }),
  enableIncrementalDelivery: false,
  // Left open, GraphiQL would ask with OPTIONS, which the server refuses.
  supportedMethods: ['POST'],
});

mount(<GraphiQL transport={transport} defaultQuery={FIRST_QUERY} />);
