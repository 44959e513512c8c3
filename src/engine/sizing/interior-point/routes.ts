import type { Unit } from '../structure/design.js';

/** A stream with the positions and ranks of its units, in the direction of flow. */
export interface Route {
  stream: number;
  units: number[];
  ranks: number[];
}

export interface Routes {
  routes: Route[];
  /** For each unit; null on the side of a utility */
  hotRoute: (Route | null)[];
  coldRoute: (Route | null)[];
}

export function traceRoutes(streams: number[], units: Unit[]): Routes {
  const hotRoute: (Route | null)[] = units.map(() => null);
  const coldRoute = hotRoute.slice();
  const routes = streams.map((stream) => {
    const route: Route = { stream, units: [], ranks: [] };
    for (let position = 0; position < units.length; position++) {
      const unit = units[position];
      if (unit.hot !== stream && unit.cold !== stream) continue;
      (unit.hot === stream ? hotRoute : coldRoute)[position] = route;
      const rank = unit.hot === stream ? unit.hotRank : unit.coldRank;
      let at = route.units.length;
      for (; at > 0 && route.ranks[at - 1] > rank; at--) {
        route.units[at] = route.units[at - 1];
        route.ranks[at] = route.ranks[at - 1];
      }
      route.units[at] = position;
      route.ranks[at] = rank;
    }
    return route;
  });
  return { routes, hotRoute, coldRoute };
}
