import type { Dispose } from "@rbxts/inlay-core";
import { ReplicatedStorage } from "@rbxts/services";
import { remoteName, ToClient, ToServer } from "../protocol";
import type { Reply } from "../protocol";
import { spawnLasting } from "../threads";
import type { DialogContent, Unanswered } from "../types";
import { Inbox } from "./inbox";
import type { Stage } from "./stage";

let lastSession = 0;

function attach(remote: RemoteEvent, stage: Stage): Dispose {
	const session = ++lastSession;
	const inbox = new Inbox(stage, {
		began(id: number): void {
			remote.FireServer(ToServer.Began, id);
		},
		closed(id: number, reply: Reply): void {
			remote.FireServer(ToServer.Closed, id, reply);
		},
	});
	let isAttached = true;
	const connection = remote.OnClientEvent.Connect(
		(kind: ToClient, addressee: number, id: number, detail: unknown, timeout: number, replacedId?: number) => {
			if (!isAttached || addressee !== session) return;
			if (kind === ToClient.Open) inbox.open(id, detail as DialogContent, timeout, replacedId);
			else inbox.close(id, detail as Unanswered);
		},
	);
	remote.FireServer(ToServer.Ready, session);
	return () => {
		isAttached = false;
		connection.Disconnect();
		if (remote.Parent) remote.FireServer(ToServer.Stopped);
		inbox.clear();
	};
}

/** Puts a channel's dialogs on the stage whenever its RemoteEvent exists: it may come late, go and come again. */
export function followServer(channel: string, stage: Stage): Dispose {
	const name = remoteName(channel);
	let attached: Instance | undefined;
	let detach: Dispose | undefined;
	let connections: RBXScriptConnection[];

	const attachTo = (remote: Instance | undefined): void => {
		if (remote === attached) return;
		const detachLast = detach;
		attached = remote;
		detach = remote?.IsA("RemoteEvent") ? attach(remote, stage) : undefined;
		detachLast?.();
	};
	const onChild = (child: Instance): void => {
		if (child.Name === name) attachTo(ReplicatedStorage.FindFirstChild(name));
	};
	spawnLasting(() => {
		connections = [ReplicatedStorage.ChildAdded.Connect(onChild), ReplicatedStorage.ChildRemoved.Connect(onChild)];
		attachTo(ReplicatedStorage.FindFirstChild(name));
	});
	return () => {
		for (const connection of connections) connection.Disconnect();
		attachTo(undefined);
	};
}
