import { lastingThread } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { ReplicatedStorage } from "@rbxts/services";
import { remoteName, ToClient, ToServer } from "../protocol";
import type { Reply } from "../protocol";
import type { DialogContent, Unanswered } from "../types";
import { Inbox } from "./inbox";
import type { DialogQueue } from "./dialog-queue";

/** The client's own attribute on the remote, through which a second copy of this package takes over a channel. */
const SESSION = "InlaySession";

let lastSession = 0;

function attach(remote: RemoteEvent, queue: DialogQueue): Dispose {
	lastSession = math.max(lastSession, (remote.GetAttribute(SESSION) as number | undefined) ?? 0) + 1;
	const session = lastSession;
	remote.SetAttribute(SESSION, session);
	const isNewest = (): boolean => remote.GetAttribute(SESSION) === session;
	const inbox = new Inbox(queue, {
		began(id: number): void {
			remote.FireServer(ToServer.Began, id);
		},
		closed(id: number, reply: Reply): void {
			remote.FireServer(ToServer.Closed, id, reply);
		},
	});
	let isAttached = true;
	const connection = remote.OnClientEvent.Connect(
		(kind: ToClient, forSession: number, id: number, detail: unknown, timeout: number, replacedId?: number) => {
			if (!isAttached || forSession !== session || !isNewest()) return;
			if (kind === ToClient.Open) inbox.open(id, detail as DialogContent, timeout, replacedId);
			else inbox.close(id, detail as Unanswered);
		},
	);
	const takeover = remote.GetAttributeChangedSignal(SESSION).Connect(() => inbox.clear());
	remote.FireServer(ToServer.Ready, session);
	return () => {
		isAttached = false;
		connection.Disconnect();
		takeover.Disconnect();
		if (remote.Parent && isNewest()) remote.FireServer(ToServer.Stopped);
		inbox.clear();
	};
}

/** Puts a channel's dialogs in the queue whenever its RemoteEvent exists: it may come late, go and come again. */
export function followServer(channel: string, queue: DialogQueue): Dispose {
	const name = remoteName(channel);
	let attached: Instance | undefined;
	let detach: Dispose | undefined;
	let connections: RBXScriptConnection[];

	const attachTo = (remote: Instance | undefined): void => {
		if (remote === attached) return;
		const detachLast = detach;
		attached = remote;
		detach = remote?.IsA("RemoteEvent") ? attach(remote, queue) : undefined;
		detachLast?.();
	};
	const onChild = (child: Instance): void => {
		if (child.Name === name) attachTo(ReplicatedStorage.FindFirstChild(name));
	};
	const listening = lastingThread(() => {
		connections = [ReplicatedStorage.ChildAdded.Connect(onChild), ReplicatedStorage.ChildRemoved.Connect(onChild)];
		attachTo(ReplicatedStorage.FindFirstChild(name));
	});
	task.spawn(listening);
	return () => {
		for (const connection of connections) connection.Disconnect();
		attachTo(undefined);
	};
}
