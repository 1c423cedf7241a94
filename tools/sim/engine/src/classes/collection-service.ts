import { argument } from "../instances/arguments";
import { modelClass } from "../instances/class-model";
import { Node } from "../instances/node";
import { exposeSignal } from "../instances/signal";
import { TagGroup, tagGroup, tagGroups } from "../instances/tags";

function groupFor(service: Node, tag: unknown): TagGroup {
	return tagGroup(service.machine, argument(tag, "string"));
}

/** The service's form of a method that Instances also have: it names the Instance first. */
function onInstance(method: "AddTag" | "RemoveTag" | "HasTag" | "GetTags"): Callback {
	return (_service: Node, target: unknown, tag: unknown): unknown =>
		(argument(target, "Instance") as unknown as Record<string, Callback>)[method](target, tag);
}

modelClass("CollectionService", {
	methods: {
		AddTag: onInstance("AddTag"),
		RemoveTag: onInstance("RemoveTag"),
		HasTag: onInstance("HasTag"),
		GetTags: onInstance("GetTags"),
		GetTagged: (service, tag: unknown) => [...groupFor(service, tag).members].map((node) => node.proxy),
		GetInstanceAddedSignal: (service, tag: unknown) => exposeSignal(groupFor(service, tag).added),
		GetInstanceRemovedSignal: (service, tag: unknown) => exposeSignal(groupFor(service, tag).removed),
		GetAllTags: (service) =>
			[...tagGroups(service.machine)].filter(([, group]) => !group.members.isEmpty()).map(([tag]) => tag),
	},
});
