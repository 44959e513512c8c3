export const GRAPHQL_PATH = '/graphql';

export const socketUrl = (): string => `${location.origin.replace(/^http/, 'ws')}${GRAPHQL_PATH}`;
