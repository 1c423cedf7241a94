import { failAt } from "./errors";
import { nearestName } from "./nearest-name";

const MOST_NAMES_LISTED = 20;

function listNames(names: ReadonlyArray<string>): string {
	if (names.isEmpty()) return "it has no children";
	const listed = names.filter((_, index) => index < MOST_NAMES_LISTED).join(", ");
	const rest = names.size() - MOST_NAMES_LISTED;
	return rest > 0 ? `found: ${listed} and ${rest} more` : `found: ${listed}`;
}

/** The child of that name, even where a property has the same name. Throws an error that lists the children if none. */
export function findChild(parent: Instance, name: string): Instance {
	const child = parent.FindFirstChild(name);
	if (child) return child;
	const names = [...new Set(parent.GetChildren().map((other) => other.Name))].sort();
	const nearest = nearestName(name, names);
	const fix =
		nearest === undefined
			? "Rename the key or add the child, or use whenChild if it comes later."
			: `Did you mean "${nearest}"?`;
	failAt(parent, ` has no child "${name}" (${listNames(names)}). ${fix}`);
}
