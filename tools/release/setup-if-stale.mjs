// `npm run setup` takes seconds even with nothing to do, which is too long to spend on each rerun of the tests.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

// pnpm keeps a copy of the lockfile that it last installed.
const INSTALLED = "node_modules/.pnpm/lock.yaml";

function read(file) {
	return readFileSync(file, "utf8").replaceAll("\r", "");
}

if (!existsSync(INSTALLED) || read(INSTALLED) !== read("pnpm-lock.yaml")) {
	execSync("npm run -s setup", { stdio: "inherit" });
}
