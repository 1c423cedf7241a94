// A prompt that is near enough hears its key. A script can hold any enabled one.
import { Vector2 } from "../datatypes";
import { Enum } from "../enums";
import { inputObserversOf } from "../input/dispatch";
import { inputStateOf, keyCodeOf } from "../input/input-object";
import { modelClass } from "../instances/class-model";
import { fire, Node } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { serviceOf } from "../instances/tree";
import { linksOf, send } from "../world/link";
import { Machine, perMachine } from "../world/machine";
import { promptsToShow } from "./prompt-range";
import { requireSide } from "./remotes";

const SHARED_EVENTS = [
	"IndicatorHidden",
	"IndicatorShown",
	"PromptButtonHoldBegan",
	"PromptButtonHoldEnded",
	"PromptHidden",
	"PromptShown",
];

const holdsOf = perMachine(() => new Map<Node, { triggered: boolean }>());

const promptServiceOf = ({ machine }: Node): Node => serviceOf(machine, "ProximityPromptService");

/** Fires an event of a prompt and of the service, on the client and then on the server. */
function announce(prompt: Node, event: string): void {
	const fireBoth = (node: Node, player?: Node): void => {
		fire(node, event, player?.proxy);
		fire(promptServiceOf(node), `Prompt${event.gsub("^Prompt", "")[0]}`, node.proxy, player?.proxy);
	};
	const { machine, origin } = prompt;
	const [link] = linksOf(machine);
	if (origin) send(link, "toServer", () => fireBoth(origin, link.player));
	fireBoth(prompt, machine.localPlayer);
}

function beginHold(prompt: Node): void {
	requireSide(prompt, "client", "InputHoldBegin can only be called from");
	const holds = holdsOf(prompt.machine);
	const isEnabled = [prompt, promptServiceOf(prompt)].every((node) => propertyOf<boolean>(node, "Enabled"));
	if (holds.has(prompt) || !prompt.inGame || !isEnabled) return;
	const hold = { triggered: false };
	holds.set(prompt, hold);
	const duration = propertyOf<number>(prompt, "HoldDuration");
	const trigger = (): void => {
		if (holds.get(prompt) !== hold || !prompt.inGame || !propertyOf<boolean>(prompt, "Enabled")) return;
		hold.triggered = true;
		if (duration > 0) announce(prompt, "PromptButtonHoldEnded");
		announce(prompt, "Triggered");
	};
	if (duration <= 0) return trigger();
	prompt.machine.world.scheduler.after(duration, trigger);
	announce(prompt, "PromptButtonHoldBegan");
}

function endHold(prompt: Node): void {
	const hold = holdsOf(prompt.machine).get(prompt);
	holdsOf(prompt.machine).delete(prompt);
	if (hold) announce(prompt, hold.triggered ? "TriggerEnded" : "PromptButtonHoldEnded");
}

function announceShown(prompt: Node, event: string, inputType?: EnumItem): void {
	fire(prompt, event, inputType);
	fire(promptServiceOf(prompt), event, prompt.proxy, inputType);
}

function hasKey(prompt: Node, key: Enum.KeyCode): boolean {
	return propertyOf(prompt, "KeyboardKeyCode") === key || propertyOf(prompt, "GamepadKeyCode") === key;
}

/** The prompts in a client's game. From the first one on, each frame decides which of them show. */
const promptsOf = perMachine((client) => {
	const prompts = new Array<Node>();
	let shown = new Array<Node>();
	client.hooks.render.push(() => {
		const before = shown;
		shown = propertyOf<boolean>(serviceOf(client, "ProximityPromptService"), "Enabled")
			? promptsToShow(client, prompts)
			: [];
		for (const prompt of before) {
			if (shown.includes(prompt)) continue;
			endHold(prompt);
			announceShown(prompt, "PromptHidden");
		}
		for (const prompt of shown) {
			if (!before.includes(prompt)) announceShown(prompt, "PromptShown", promptInputOf(client));
		}
	});
	inputObserversOf(client).push((input, processed) => {
		const key = keyCodeOf(input);
		for (const prompt of key === Enum.KeyCode.None ? [] : shown.filter((each) => hasKey(each, key))) {
			if (inputStateOf(input) !== Enum.UserInputState.Begin) endHold(prompt);
			else if (!processed) beginHold(prompt);
		}
	});
	return prompts;
});

function promptInputOf(client: Machine): EnumItem {
	const { Name } = propertyOf<Enum.PreferredInput>(serviceOf(client, "UserInputService"), "PreferredInput");
	const { Gamepad, Keyboard, Touch } = Enum.ProximityPromptInputType;
	if (Name === "Touch") return Touch;
	return Name === "KeyboardAndMouse" ? Keyboard : Gamepad;
}

modelClass("ProximityPrompt", {
	defaults: {
		ActionText: "Interact",
		AutoLocalize: true,
		ClickablePrompt: true,
		Enabled: true,
		Exclusivity: Enum.ProximityPromptExclusivity.OnePerButton,
		GamepadKeyCode: Enum.KeyCode.ButtonX,
		HoldDuration: 0,
		KeyboardKeyCode: Enum.KeyCode.E,
		MaxActivationDistance: 10,
		MaxIndicatorDistance: 0,
		ObjectText: "",
		RequiresLineOfSight: true,
		Style: Enum.ProximityPromptStyle.Default,
		UIOffset: Vector2.zero,
	},
	references: ["RootLocalizationTable"],
	events: [...SHARED_EVENTS, "Triggered", "TriggerEnded"],
	methods: { InputHoldBegin: beginHold, InputHoldEnd: endHold },
	enteredGame: (prompt) => {
		if (prompt.machine.role === "client") promptsOf(prompt.machine).push(prompt);
	},
	leftGame: (prompt) => {
		const prompts = prompt.machine.role === "client" ? promptsOf(prompt.machine) : [];
		prompts.remove(prompts.indexOf(prompt));
	},
});

modelClass("ProximityPromptService", {
	defaults: { Enabled: true, MaxPromptsVisible: 16 },
	integers: ["MaxPromptsVisible"],
	events: [...SHARED_EVENTS, "PromptTriggered", "PromptTriggerEnded"],
});
