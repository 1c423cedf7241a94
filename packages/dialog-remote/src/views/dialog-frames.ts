/** The frames that have been given to `frameView`. Weak, since each view holds its own. */
export const dialogFrames = setmetatable(new Set<Instance>(), { __mode: "k" });
