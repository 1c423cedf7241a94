// npm run studio
import { join, relative } from "node:path";

import { runCommand } from "@inlay/sim-host/cli/command";
import { build, ROOT } from "@inlay/sim-host/workspace";

import { buildPackages } from "../packages";
import { EXAMPLES, examplesPlace, specsPlace } from "../studio/places";
import { writeProject } from "../studio/write-project";
import { DIST } from "../tarballs";

await runCommand(async () => {
	buildPackages();
	build([EXAMPLES]);
	for (const [name, place] of Object.entries({ examples: examplesPlace(), specs: specsPlace() })) {
		const folder = join(DIST, "studio", name);
		writeProject(place, `inlay-${name}`, folder);
		console.log(`rojo build ${relative(ROOT, folder)} --output ${relative(ROOT, folder)}.rbxl`);
	}
	return true;
});
