local ReplicatedStorage = game:GetService("ReplicatedStorage")
local sim = require(ReplicatedStorage.Simulator).sim
local Snippet = require(script.Parent.Snippet)

return function()
	it("the set-up file supplies a rank and a DataStore", function()
		Snippet.asSetUpFile("set-up-file")
		local store = sim.server.game:GetService("DataStoreService"):GetDataStore("Players")
		expect(sim.serverPlayer:GetRankInGroupAsync(1)).to.equal(255)
		expect(store:GetAsync("1").coins).to.equal(100)
	end)
end
