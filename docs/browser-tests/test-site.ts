import { join } from "node:path";

import { ROOT } from "@inlay/sim-host/workspace";

/** Where the site is built for the browser tests. */
export const TEST_SITE = join(ROOT, "docs/node_modules/.cache/test-site");

/** The tests run under a base path, where an address that ignores it fails. */
export const TEST_BASE = "/inlay/";
