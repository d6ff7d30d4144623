// What follows the # of the page's address. docs/web.md lists the routes.

/** @returns {{place: string, names: string[], query: URLSearchParams}} */
export function currentRoute() {
  const [, place = "", names = "", query = ""] = /^#?([^/?]*)\/?([^?]*)\??(.*)$/s.exec(location.hash) || [];
  const decoded = new URLSearchParams(`names=${names}`).get("names") || "";
  return {place, names: decoded.split(/[\s,/]+/).filter(Boolean), query: new URLSearchParams(query)};
}

/** @param {string} place @param {Recipe} recipe */
export function routeTo(place, {kind, params, options = []}) {
  const query = new URLSearchParams();
  for (const assignment of params) query.append(assignment.split("=", 1)[0], assignment.slice(assignment.indexOf("=") + 1));
  for (const option of options) query.append("option", option);
  return `#${place}/${kind}?${query}`;
}

/** @param {string} kind @param {URLSearchParams} query @returns {Recipe} */
export function recipeIn(kind, query) {
  return {kind, params: [...query].filter(([name]) => name !== "option").map((pair) => pair.join("=")), options: query.getAll("option")};
}

/**
 * The link's own, so that a class can be given the same questions, or else a fresh one.
 * @param {URLSearchParams} query
 */
export const seedIn = (query) => (query.has("seed") ? Number(query.get("seed")) >>> 0 : crypto.getRandomValues(new Uint32Array(1))[0]);
