import { argument } from "../instances/arguments";
import { perMachine, type Machine } from "../world/machine";

/** How many times each MicroProfiler label has been opened and closed. */
export const profiledOn = perMachine(() => new Map<string, number>());

/** The functions of `debug` that mark work for the MicroProfiler. */
export function createProfiler(machine: Machine): Record<"profilebegin" | "profileend", Callback> {
	const profiled = profiledOn(machine);
	const open: string[] = [];
	return {
		profilebegin: (label: unknown): void => {
			open.push(argument(label, "string"));
		},
		profileend: (): void => {
			const label = open.pop();
			if (label !== undefined) profiled.set(label, (profiled.get(label) ?? 0) + 1);
		},
	};
}
