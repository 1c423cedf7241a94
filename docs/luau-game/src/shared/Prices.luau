--!strict
return table.freeze({
	startingCoins = 100,
	potion = 40,
})
