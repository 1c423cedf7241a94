/** A stick that is held, or stuck, trembles by less than this. */
const TREMBLE = 0.1;

/** Tells a push of a stick or a trigger from drift, from trembling and from letting go. */
export class StickFilter {
	private readonly anchors = new Map<number, Vector3>();

	/** Takes the new position of a control, and returns whether the player pushed it there. */
	isPush(control: number, position: Vector3, threshold: number): boolean {
		const anchor = this.anchors.get(control) ?? Vector3.zero;
		const lean = position.Magnitude;
		const isReturning = lean < anchor.Magnitude - TREMBLE / 2 && position.Dot(anchor) > 0;
		const isOutward = lean >= threshold && !isReturning;
		// The anchor stays, so that the small steps of a slow push add up.
		if (isOutward && position.sub(anchor).Magnitude < math.min(TREMBLE, threshold)) return false;
		this.anchors.set(control, position);
		return isOutward;
	}
}
