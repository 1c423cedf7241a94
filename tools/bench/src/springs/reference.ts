/** As in a game, no frame is as long as the one before, so that no library can reuse what it solved for that one. */
export function frameSeconds(count: number): number {
	return 1 / 60 + (count % 2 === 0 ? -0.0002 : 0.0002);
}

/** Moves a spring on in tiny steps, as a check that shares nothing with any library's solver. */
export function integrate(
	motion: { position: number; velocity: number },
	goal: number,
	{ speed, damping }: { readonly speed: number; readonly damping: number },
	seconds: number,
	steps: number,
): void {
	for (const _ of $range(1, steps)) {
		const force = speed * speed * (goal - motion.position) - 2 * damping * speed * motion.velocity;
		motion.velocity += force * (seconds / steps);
		motion.position += motion.velocity * (seconds / steps);
	}
}
