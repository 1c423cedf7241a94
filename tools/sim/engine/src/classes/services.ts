import { host } from "../host";
import { argument } from "../instances/arguments";
import { modelClass } from "../instances/class-model";
import { childWhichIsA } from "../instances/node";
import { serviceOf } from "../instances/tree";

modelClass("ServiceProvider", {
	methods: {
		GetService: (node, className: unknown) => serviceOf(node.machine, argument(className, "string")).proxy,
		FindService: (node, className: unknown) => childWhichIsA(node, argument(className, "string"))?.proxy,
	},
});

modelClass("DataModel", {
	defaults: { PlaceId: 0, GameId: 0, JobId: "" },
	getters: {
		Workspace: (node) => serviceOf(node.machine, "Workspace").proxy,
		RunService: (node) => serviceOf(node.machine, "RunService").proxy,
	},
	// A client has the whole place before its first script runs.
	methods: { IsLoaded: () => true },
	events: ["Loaded"],
});

modelClass("ReflectionService", {
	methods: {
		GetClasses: () => {
			const classes = new Array<{ Name: string; Superclass?: string }>();
			for (const [Name, { superclass }] of host.classes) classes.push({ Name, Superclass: superclass });
			return classes;
		},
	},
});
