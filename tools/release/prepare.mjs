// The root's `prepare` script. It is plain JavaScript because it runs before the workspace is set up.
import { execSync } from "node:child_process";

// Every install in a checkout runs `prepare`, but npm sets this only when it packs the repository, as it does for a git
// dependency. The set-up below is such an install, so it must not inherit the variable.
const { npm_package_resolved: packedFrom, ...env } = process.env;

if (packedFrom !== undefined) {
	// A game's own NODE_ENV=production would otherwise leave the compiler out.
	execSync("npm run -s setup -- --prod=false && tsx tools/release/src/cli/kit.ts", { env, stdio: "inherit" });
}
