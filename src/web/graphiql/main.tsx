import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import { createGraphiQLFetcher } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import { createClient } from 'graphql-ws';
import { GRAPHQL_PATH, socketUrl } from '../api/endpoint.js';
import { mount } from '../mount.js';
import './graphiql.css';

const FIRST_QUERY = `# You are signed in here whenever you are signed in to the app.
query Cases {
  viewer {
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
}
`;

const fetcher = createGraphiQLFetcher({
  url: GRAPHQL_PATH,
  wsClient: createClient({ url: socketUrl() }),
  enableIncrementalDelivery: false,
});

mount(<GraphiQL fetcher={fetcher} defaultQuery={FIRST_QUERY} />);
