import type { Dispose, Listenable, Readable } from "@rbxts/inlay-core";

/** What `show` takes. */
export interface Notice<Data = unknown> {
	/** At most 1,000 characters. */
	readonly text: string;
	/** At most 100 characters. */
	readonly title?: string;
	/** An image's asset id, as `"123"` or `"rbxassetid://123"`, or a name that the view knows. */
	readonly thumbnail?: string;
	/** Seconds for which it is visible, not counting the Roblox menu. Default 4, or none with choices or pages. */
	readonly duration?: number;
	/** Seconds from the call until it ends, whatever the client does. Default: no limit. */
	readonly timeout?: number;
	/** A higher one is shown sooner. Default 0. */
	readonly priority?: number;
	/**
	 * A later dialog with the same key takes this one's place. A notice is updated in place: it keeps its turn, its
	 * duration starts again, and either handle dismisses it. A question or a conversation leaves as `"replaced"`, so that
	 * an answer to the old wording cannot count for the new. So does a notice whose `dismissible` changes.
	 */
	readonly key?: string;
	/** Whether `text` and `title` are markup. Default false. */
	readonly richText?: boolean;
	/** Whether the built-in views let the player close it, with a button or a gamepad's B. Default false. */
	readonly dismissible?: boolean;
	/**
	 * For a view of your own. The two ends' types for it are not checked against each other, so share one.
	 *
	 * The server throws for what would not arrive as it is: a function, a metatable, a cycle, an array with holes, a key
	 * that is not a string, an Instance in server storage or outside the game, or more than 2,000 values, 32,000 bytes of
	 * text or 16 levels. An Instance that the client does not have arrives as `undefined`. Under streaming that can be any
	 * part or model in Workspace that is not in a `Persistent` model, so those warn: send a name or a position instead.
	 */
	readonly data?: Data;
}

/** What `ask` takes. */
export interface Question<Choice extends string = string, Data = unknown> extends Notice<Data> {
	/** From 1 to 12 different labels, of at most 50 characters. */
	readonly choices: ReadonlyArray<Choice>;
	/** Seconds from the call until the question ends unanswered, whatever the client does. Default 60. */
	readonly timeout?: number;
}

/** A `Notice` or a `Question` that has pages in place of its text, which makes it a conversation. */
export type Paged<Fields extends Notice> = Omit<Fields, "text"> & {
	/** From 1 to 50 texts for the player to press through, of at most 1,000 characters in all. */
	readonly pages: ReadonlyArray<string>;
	readonly text?: undefined;
};

/** The ways for a dialog to end without an answer. */
export type Unanswered = "dismissed" | "timedOut" | "left" | "dropped" | "replaced" | "cancelled";

/** How a dialog ended. */
export type Outcome<Choice extends string = string> =
	| { readonly status: "answered"; readonly choice: Choice }
	| { readonly status: Unanswered; readonly choice?: undefined };

/** A notice or a question, with its defaults filled in. */
export interface DialogContent<Data = unknown> extends Omit<Notice<Data>, "timeout"> {
	readonly duration: number;
	readonly priority: number;
	readonly richText: boolean;
	/** Empty for a notice. */
	readonly choices: ReadonlyArray<string>;
	/** Only a conversation has them. Its `text` is then the page that it is on. */
	readonly pages?: ReadonlyArray<string>;
}

/** A dialog on a client. Once it has closed, `answer`, `dismiss` and `nextPage` do nothing. */
export interface Dialog<Data = unknown> extends DialogContent<Data> {
	/** Closes it with one of its choices. */
	readonly answer: (choice: string) => void;
	/** Closes it without an answer, whether or not it is `dismissible`. */
	readonly dismiss: () => void;
	/** The seconds until its duration or its timeout closes it. */
	readonly timeLeft: () => number;
	/** Stops its duration, but no timeout, until the result is called or the current owner ends. */
	readonly pause: () => Dispose;
	/** The index in `pages` of its `text`, or 0 if it has no pages. */
	readonly page: number;
	/** Turns the page. On the last one it dismisses a notice, and does nothing to a question. */
	readonly nextPage: () => void;
}

/** Takes a closed dialog off the screen. The next one waits while it yields, or for the Promise that it returns. */
export type Exit = () => unknown;

/**
 * Puts one dialog on screen, in a scope that ends after its exit. The dialog counts as visible when the view returns,
 * so it may yield while it animates in. The Readable changes when a page turns, or a notice is updated through its key.
 * The view and its exit may return a Promise instead of yielding, but the body of an `async` view is outside the scope.
 *
 * It runs once for each dialog on screen, and must handle its channel's questions and conversations. If it throws, the
 * error goes to the output and the next dialog begins. One that has not returned after 5 seconds counts as visible. One
 * that is still busy 5 seconds after its dialog closed is ended with a warning, and only its scope's cleanups run.
 */
export type View<Data = unknown> = (dialog: Readable<Dialog<Data>>) => Exit | void | Promise<Exit | void>;

/** What `show` returns. */
export interface NoticeHandle {
	/** Closes the notice wherever it is still open, also after an update through its key. */
	readonly dismiss: Dispose;
}

/** What `show` returns for one player. */
export interface PlayerNoticeHandle extends NoticeHandle {
	/** Resolves once the notice has closed, after any updates through its key. It never rejects, and cancelling it closes nothing. */
	readonly closed: Promise<{ readonly status: Unanswered }>;
}

/** Whom a notice is for. `"everyone"` is each player who is on the server now. */
export type Target = Player | ReadonlyArray<Player> | "everyone";

/** Options of `dialogServer`. */
export interface ServerOptions {
	/** Joins the server and the clients that give the same name. Default `"default"`. */
	readonly channel?: string;
	/** The most dialogs that one player can have open, counting those on screen. Default 32. */
	readonly queueLimit?: number;
}

/** Options of `dialogClient`. */
export interface ClientOptions<Data = unknown> {
	/** Joins the server and the clients that give the same name. Default `"default"`. */
	readonly channel?: string;
	/** The most local dialogs that can be open. The server's do not count. Default 32. */
	readonly queueLimit?: number;
	/** The most dialogs on screen at once, of which only one can be a question or a conversation. Default 1. */
	readonly visible?: number;
	/** Draws each dialog. Default `bannerView()`, or `toastView()` for several. With `false`, draw `showing` yourself. */
	readonly view?: View<Data> | false;
}

/** The server's end of a channel. */
export interface DialogServer<Data = unknown> {
	/** Shows a notice. For one Player, the result also tells when it has closed. */
	readonly show: ((player: Player, notice: Notice<Data> | Paged<Notice<Data>>) => PlayerNoticeHandle) &
		((target: Target, notice: Notice<Data> | Paged<Notice<Data>>) => NoticeHandle);
	/** Asks a question. The Promise never rejects, and cancelling it closes the dialog. */
	readonly ask: <Choice extends string>(
		player: Player,
		question: Question<Choice, Data> | Paged<Question<Choice, Data>>,
	) => Promise<Outcome<Choice>>;
	/** Fires for each dialog that a full queue had no room for. */
	readonly dropped: Listenable<[player: Player, content: DialogContent<Data>]>;
	/** Ends every open dialog as `"cancelled"`, and removes the RemoteEvent. */
	destroy(): void;
	/** The same as `destroy`, for Maid, Trove and Janitor. */
	Destroy(): void;
}

/** A client's end of a channel. */
export interface DialogClient<Data = unknown> {
	/** The dialog whose turn it is, from when its view starts until it closes. Of several, the first. */
	readonly current: Readable<Dialog<Data> | undefined>;
	/** All the dialogs whose turn it is, in the order in which they came on screen. */
	readonly showing: Readable<ReadonlyArray<Dialog<Data>>>;
	/** The dialogs that wait, next first. */
	readonly queue: Readable<ReadonlyArray<Dialog<Data>>>;
	/** Fires when a dialog has become visible. */
	readonly shown: Listenable<[dialog: Dialog<Data>]>;
	/** Fires when a dialog ends, also one that was still waiting. */
	readonly closed: Listenable<[dialog: Dialog<Data>, outcome: Outcome]>;
	/** Fires for each local dialog that a full queue had no room for. */
	readonly dropped: Listenable<[content: DialogContent<Data>]>;
	/** Shows a local notice, in the same queue as the server's. */
	readonly show: (notice: Notice<Data> | Paged<Notice<Data>>) => PlayerNoticeHandle;
	/** Asks a local question, which the server never hears of. */
	readonly ask: <Choice extends string>(
		question: Question<Choice, Data> | Paged<Question<Choice, Data>>,
	) => Promise<Outcome<Choice>>;
	/** Clears the screen and cancels local dialogs. The server keeps its own for the channel's next client. */
	destroy(): void;
	/** The same as `destroy`, for Maid, Trove and Janitor. */
	Destroy(): void;
}
