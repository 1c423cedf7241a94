// A thread and its connections end with the script whose thread made it. A channel must outlast a script that a
// respawn removes, so its threads are all made by this module's.
const createThread = coroutine.wrap((body: unknown) => {
	for (;;) [body] = coroutine.yield(coroutine.create(body as Callback));
}) as unknown as (body: () => void) => thread;

/** `task.spawn`, for work and connections that outlast the calling script. */
export function spawnLasting(body: () => void): thread {
	return task.spawn(createThread(body));
}

/** `task.defer`, for work that outlasts the calling script. */
export function deferLasting(body: () => void): thread {
	return task.defer(createThread(body));
}

/** `task.delay`, for work that outlasts the calling script. Returns the function that calls it off. */
export function startTimer(seconds: number, body: () => void): () => void {
	const thread = task.delay(seconds, createThread(body));
	return () => {
		if (coroutine.status(thread) === "suspended") task.cancel(thread);
	};
}
