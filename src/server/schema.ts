import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync, type PubSub } from 'type-graphql';
import { accountResolvers } from './features/accounts/resolvers.js';
import { activityResolvers } from './features/activity/resolvers.js';
import { caseResolvers } from './features/cases/resolvers.js';
import { dashboardResolvers } from './features/dashboards/resolvers.js';
import { deletionResolvers } from './features/deletion/resolvers.js';
import { diffResolvers } from './features/diffs/resolvers.js';
import { downloadResolvers } from './features/downloads/resolvers.js';
import { drawingResolvers } from './features/drawings/resolvers.js';
import { importResolvers } from './features/imports/resolvers.js';
import { notificationResolvers } from './features/notifications/resolvers.js';
import { reportResolvers } from './features/reports/resolvers.js';
import { reviewResolvers } from './features/reviews/resolvers.js';
import { revisionResolvers } from './features/revisions/resolvers.js';
import { runResolvers } from './features/runs/resolvers.js';
import { searchResolvers } from './features/search/resolvers.js';
import { signOnResolvers } from './features/sign-on/resolvers.js';
import { targetResolvers } from './features/targets/resolvers.js';
import { teamResolvers } from './features/teams/resolvers.js';
import { threadResolvers } from './features/threads/resolvers.js';
import { webhookResolvers } from './features/webhooks/resolvers.js';
import { applyConventions } from './graphql/conventions.js';
import { NodeResolver } from './graphql/node.js';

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
      ...signOnResolvers,
      ...caseResolvers,
      ...importResolvers,
      ...revisionResolvers,
      ...runResolvers,
      ...targetResolvers,
      ...diffResolvers,
      ...drawingResolvers,
      ...downloadResolvers,
      ...reviewResolvers,
      ...threadResolvers,
      ...activityResolvers,
      ...dashboardResolvers,
      ...reportResolvers,
      ...searchResolvers,
      ...notificationResolvers,
      ...webhookResolvers,
      ...deletionResolvers,
    ],
  });
  return applyConventions(schema);
}
