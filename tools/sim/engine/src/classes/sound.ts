// Sounds are silent, but they keep time, so that a script that waits for one goes on.
import { Enum } from "../enums";
import { argument } from "../instances/arguments";
import { modelClass } from "../instances/class-model";
import { fire, Node } from "../instances/node";
import { propertyOf, store } from "../instances/properties";
import { perMachine } from "../world/machine";
import { CLOCK_SLACK } from "../world/scheduler";

/** The length of every sound, in seconds. */
const LENGTH = 1;
const MAX_VOLUME = 10;

/** The sounds that a machine has started. */
const playingOf = perMachine((machine): Set<Node> => {
	const playing = new Set<Node>();
	machine.hooks.frameStart.push((deltaTime) => {
		for (const sound of table.clone(playing)) advance(sound, deltaTime);
	});
	return playing;
});

function setPlaying(sound: Node, playing: boolean): void {
	playingOf(sound.machine).delete(sound);
	if (playing) playingOf(sound.machine).add(sound);
	store(sound, "Playing", playing);
}

function change(sound: Node, event: string, playing: boolean, position?: number): void {
	if (position !== undefined) sound.values.set("TimePosition", position);
	setPlaying(sound, playing);
	fire(sound, event, propertyOf(sound, "SoundId"));
}

function advance(sound: Node, deltaTime: number): void {
	if (sound.destroyed || !propertyOf<boolean>(sound, "Playing")) return setPlaying(sound, false);
	const position = propertyOf<number>(sound, "TimePosition") + deltaTime * propertyOf<number>(sound, "PlaybackSpeed");
	// As in Roblox, the passing of time fires no change signal.
	sound.values.set("TimePosition", position);
	if (position + CLOCK_SLACK < LENGTH) return;
	if (!propertyOf<boolean>(sound, "Looped")) return change(sound, "Ended", false, 0);
	sound.values.set("TimePosition", math.max(position - LENGTH, 0));
	const loops = propertyOf<number>(sound, "$Loops") + 1;
	sound.values.set("$Loops", loops);
	fire(sound, "DidLoop", propertyOf(sound, "SoundId"), loops);
}

modelClass("Sound", {
	defaults: {
		IsLoaded: true,
		Looped: false,
		PlaybackLoudness: 0,
		PlaybackSpeed: 1,
		Playing: false,
		PlayOnRemove: false,
		RollOffMaxDistance: 10000,
		RollOffMinDistance: 10,
		RollOffMode: Enum.RollOffMode.Inverse,
		SoundId: "",
		TimeLength: LENGTH,
		TimePosition: 0,
		Volume: 0.5,
	},
	hidden: { $Loops: 0, $Start: 0 },
	doubles: ["TimePosition"],
	references: ["SoundGroup"],
	events: ["DidLoop", "Ended", "Loaded", "Paused", "Played", "Resumed", "Stopped"],
	getters: {
		IsPaused: (sound) => !propertyOf<boolean>(sound, "Playing"),
		IsPlaying: (sound) => propertyOf(sound, "Playing"),
		Pitch: (sound) => propertyOf(sound, "PlaybackSpeed"),
	},
	setters: {
		Pitch: (sound, speed: number) => store(sound, "PlaybackSpeed", speed),
		Playing: setPlaying,
		Volume: (sound, volume: number) => store(sound, "Volume", math.clamp(volume, 0, MAX_VOLUME)),
		TimePosition: (sound, position: number) => {
			store(sound, "TimePosition", position);
			// Play starts where a script last put it.
			sound.values.set("$Start", position);
		},
	},
	methods: {
		Play: (sound) => change(sound, "Played", true, propertyOf<number>(sound, "$Start")),
		Pause: (sound) => change(sound, "Paused", false),
		Resume: (sound) => change(sound, "Resumed", true),
		Stop: (sound) => {
			sound.values.delete("$Loops");
			change(sound, "Stopped", false, 0);
		},
	},
});

modelClass("SoundGroup", { defaults: { Volume: 0.5 } });

modelClass("SoundService", {
	methods: {
		// It plays a copy, which no script can see.
		PlayLocalSound: (_, sound: unknown) => {
			argument(sound, "Instance");
		},
	},
});
