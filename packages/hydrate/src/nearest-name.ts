function editDistance(from: string, to: string): number {
	const row: number[] = [];
	for (const column of $range(0, to.size())) row.push(column);
	for (const line of $range(1, from.size())) {
		let diagonal = row[0];
		row[0] = line;
		for (const column of $range(1, to.size())) {
			const substitution = diagonal + (from.sub(line, line) === to.sub(column, column) ? 0 : 1);
			diagonal = row[column];
			row[column] = math.min(substitution, diagonal + 1, row[column - 1] + 1);
		}
	}
	return row[to.size()];
}

function contains(whole: string, part: string): boolean {
	return part !== "" && whole.find(part, 1, true)[0] !== undefined;
}

/** The candidate that `name` most likely stands for, if any is a misspelling, a part or an extension of it. */
export function nearestName(name: string, candidates: ReadonlyArray<string>): string | undefined {
	const wanted = name.lower();
	let nearest: string | undefined;
	let least = math.huge;
	for (const candidate of candidates) {
		const offered = candidate.lower();
		const distance = editDistance(wanted, offered);
		const isAlike = distance <= wanted.size() / 2 || contains(offered, wanted) || contains(wanted, offered);
		if (isAlike && distance < least) {
			nearest = candidate;
			least = distance;
		}
	}
	return nearest;
}
