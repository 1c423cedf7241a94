local ReplicatedStorage = game:GetService("ReplicatedStorage")
local sim = require(ReplicatedStorage.Simulator).sim
local Gui = require(script.Parent.Gui)
local Snippet = require(script.Parent.Snippet)

return function()
	it("one piece animates alone", function()
		local frame = Gui.show("Frame")
		local Spring = Snippet.onClient("one-piece", frame).Spring
		sim.waitUntil(function() return frame.Rotation == 90 end)
		expect(Spring.animate).to.equal(require(ReplicatedStorage.Inlay).animate)
	end)

	it("a subscription prints once, and a mix-up says which to use", function()
		local locals = Snippet.onClient("dot-and-colon")
		expect(table.concat(sim.takePrints(), "; ")).to.equal("105 100")
		expect(function() locals.coins.set(1) end).to.throw("colon")
		expect(function() locals.Inlay:state(1) end).to.throw("dot")
	end)

	it("an index counts from 0", function()
		local ranking = Snippet.onClient("indices", Gui.show("Frame")).ranking
		local function rows()
			local texts = {}
			for _, row in sim.playerGui.ScreenGui.Window:GetChildren() do
				if row:IsA("TextLabel") then
					texts[row.LayoutOrder + 1] = row.Text
				end
			end
			return table.concat(texts, ", ")
		end
		expect(rows()).to.equal("1. Ana, 2. Bo")
		ranking:set({ "Bo", "Ana" })
		expect(rows()).to.equal("1. Bo, 2. Ana")
	end)

	it("one line waits for an answer, or for the time to run out", function()
		Snippet.onServer("wait-for-answer")
		local guest, idler = sim.join("Guest"), sim.join("Idler")
		guest.import(guest.game.ReplicatedStorage.Inlay).dialogClient()
		local join = guest.findByText("Join")
		sim.advance(1)
		expect(guest.serverPlayer:GetAttribute("InRaid")).to.equal(nil)
		guest.click(join)
		sim.step(61, 1)
		expect(guest.serverPlayer:GetAttribute("InRaid")).to.equal(true)
		expect(idler.serverPlayer:GetAttribute("InRaid")).to.equal(false)
	end)

	it("andThen runs when the timeline has finished", function()
		local toast = Gui.show("CanvasGroup")
		local fade = Snippet.onClient("promises", toast).fade
		expect(toast.Visible).to.equal(true)
		sim.waitUntil(function() return not toast.Visible end)
		expect(toast.GroupTransparency).to.equal(1)

		local isResolved, isFinished = fade:reverse():await()
		expect(isResolved and isFinished).to.equal(true)
	end)

	it("a typed component follows its source", function()
		local screen = Gui.screen()
		local petName = Snippet.onClient("types", screen).petName
		expect(screen.TextLabel.Text).to.equal("No pet")
		petName:set("Rex")
		expect(screen.TextLabel.Text).to.equal("Rex")
	end)
end
