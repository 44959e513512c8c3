import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync, type PubSub } from 'type-graphql';
import { accountResolvers } from '../accounts/resolvers.js';
import { activityResolvers } from '../activity/resolvers.js';
import { caseResolvers } from '../cases/resolvers.js';
import { dashboardResolvers } from '../dashboards/resolvers.js';
import { diffResolvers } from '../diffs/resolvers.js';
import { downloadResolvers } from '../downloads/resolvers.js';
import { drawingResolvers } from '../drawings/resolvers.js';
import { importResolvers } from '../imports/resolvers.js';
import { reviewResolvers } from '../reviews/resolvers.js';
import { revisionResolvers } from '../revisions/resolvers.js';
import { runResolvers } from '../runs/resolvers.js';
import { targetResolvers } from '../targets/resolvers.js';
import { teamResolvers } from '../teams/resolvers.js';
import { threadResolvers } from '../threads/resolvers.js';
import { applyConventions } from './conventions.js';
import { NodeResolver } from './node.js';

function unused(): never {
  throw new Error("Subscriptions listen to the platform's events, not to a PubSub.");
}

/** type-graphql demands one even where every subscription brings its own `subscribe`. */
const pubSub: PubSub = { publish: unused, subscribe: unused };

export function createSchema(): GraphQLSchema {
  const schema = buildSchemaSync({
    pubSub,
    resolvers: [
      NodeResolver,
      ...accountResolvers,
      ...teamResolvers,
      ...caseResolvers,
      ...importResolvers,
      ...targetResolvers,
      ...revisionResolvers,
      ...runResolvers,
      ...drawingResolvers,
      ...downloadResolvers,
      ...diffResolvers,
      ...reviewResolvers,
      ...threadResolvers,
      ...activityResolvers,
      ...dashboardResolvers,
    ],
  });
  return applyConventions(schema);
}
