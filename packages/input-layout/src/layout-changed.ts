import { checkType, own, root, type Dispose, type Listenable } from "@rbxts/inlay-core";
import Signal from "@rbxts/signal";
import { inputLayout } from "./input-layout";
import { PACKAGE, type Layout } from "./layout";

type Change = [current: Layout, previous: Layout];
type WaitResult = ReturnType<Listenable<Change>["Wait"]>;
type Handler = (...change: Change) => void;

/** The live connections, each with the function that ends it. */
const connections = new Map<RBXScriptConnection, Dispose>();
/** Exists while there is a connection. */
let relay: { readonly signal: Signal<Handler>; readonly unsubscribe: Dispose } | undefined;

function announce(current: Layout, previous: Layout): void {
	// The engine ends a destroyed script's connections without a word.
	for (const [connection, disconnect] of connections) if (!connection.Connected) disconnect();
	relay?.signal.Fire(current, previous);
}

function openRelay(): Signal<Handler> {
	if (!relay) {
		const unsubscribe = root(() => inputLayout.subscribe(announce));
		relay = { signal: new Signal<Handler>(), unsubscribe };
	}
	return relay.signal;
}

function closeRelayIfUnused(): void {
	if (!relay || !connections.isEmpty()) return;
	const { signal, unsubscribe } = relay;
	relay = undefined;
	signal.Destroy();
	unsubscribe();
}

/** Returns a stand-in for the engine's connection, which could not say when to stop following input. */
function connect(handler: Handler): RBXScriptConnection {
	const connection = openRelay().Connect(handler);
	const disconnect = own(() => {
		handle.Connected = false;
		connection.Disconnect();
		connections.delete(connection);
		closeRelayIfUnused();
	});
	connections.set(connection, disconnect);
	const handle = { Connected: true, Disconnect: disconnect, Destroy: disconnect, destroy: disconnect };
	return handle as unknown as RBXScriptConnection;
}

/**
 * Fires with `(current, previous)` when `inputLayout` changes. A connection keeps input followed, until it is
 * disconnected or the current owner ends.
 */
export const layoutChanged: Listenable<[current: Layout, previous: Layout]> = {
	Connect(handler: Handler): RBXScriptConnection {
		checkType(PACKAGE, "layoutChanged.Connect", handler, "function");
		return connect(handler);
	},

	Once(handler: Handler): RBXScriptConnection {
		checkType(PACKAGE, "layoutChanged.Once", handler, "function");
		const connection: RBXScriptConnection = connect((current, previous) => {
			connection.Disconnect();
			handler(current, previous);
		});
		return connection;
	},

	Wait(): WaitResult {
		const thread = coroutine.running();
		// Unowned, or the thread would hang when its scope ended.
		root(() =>
			this.Once((current, previous) => {
				if (coroutine.status(thread) === "suspended") task.spawn(thread, current, previous);
			}),
		);
		return coroutine.yield() as WaitResult;
	},
};
