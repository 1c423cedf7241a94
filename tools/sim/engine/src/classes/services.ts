import { Enum } from "../enums";
import { host } from "../host";
import { argument } from "../instances/arguments";
import { modelClass } from "../instances/class-model";
import { childWhichIsA, nodeOf } from "../instances/node";
import { destroy, serviceOf } from "../instances/tree";

modelClass("ServiceProvider", {
	methods: {
		GetService: (node, className: unknown) => serviceOf(node.machine, argument(className, "string")).proxy,
		FindService: (node, className: unknown) => childWhichIsA(node, argument(className, "string"))?.proxy,
	},
});

modelClass("DataModel", {
	defaults: {
		CreatorId: 0,
		CreatorType: Enum.CreatorType.User,
		GameId: 0,
		JobId: "",
		PlaceId: 0,
		PlaceVersion: 0,
		PrivateServerId: "",
		PrivateServerOwnerId: 0,
	},
	getters: {
		Workspace: (node) => serviceOf(node.machine, "Workspace").proxy,
		RunService: (node) => serviceOf(node.machine, "RunService").proxy,
	},
	methods: {
		// A client has the whole place before its first script runs.
		IsLoaded: () => true,
		// A server never closes.
		BindToClose: (_, onClose: unknown) => {
			argument(onClose, "function");
		},
	},
	events: ["Loaded"],
	makeChild: ({ machine }, name) => (host.classes.get(name)?.service ? serviceOf(machine, name) : undefined),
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

modelClass("LocalizationService", { defaults: { RobloxLocaleId: "en-us", SystemLocaleId: "en-us" } });

modelClass("Debris", {
	methods: {
		AddItem: ({ machine }, item: unknown, lifetime?: number) => {
			const node = nodeOf(argument(item, "Instance"));
			machine.world.scheduler.after(lifetime ?? 10, () => destroy(node));
		},
	},
});

modelClass("TextChatService", {
	defaults: { ChatVersion: Enum.ChatVersion.TextChatService, CreateDefaultTextChannels: true },
});
