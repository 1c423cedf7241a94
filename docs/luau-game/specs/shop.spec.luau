local sim = require("@rbxts/inlay-testing").sim

local function buyPotion(answer: string)
	sim.click(sim.findByName("Buy"))
	local choice = sim.findByText(answer)
	sim.advance(1) -- The banner slides in.
	sim.click(choice)
	sim.waitUntil(function() return not sim.isOnScreen(choice) end)
end

return function()
	describe("buying", function()
		it("takes the price once the player agrees", function()
			buyPotion("Yes")
			sim.findByText("60 coins")
			expect(sim.serverPlayer:GetAttribute("Coins")).to.equal(60)
		end)

		it("takes nothing if they decline", function()
			buyPotion("No")
			expect(sim.serverPlayer:GetAttribute("Coins")).to.equal(100)
		end)

		it("refuses a player who has too few coins", function()
			sim.serverPlayer:SetAttribute("Coins", 39)
			buyPotion("Yes")
			sim.findByText("You cannot afford that.")
			expect(sim.serverPlayer:GetAttribute("Coins")).to.equal(39)
		end)
	end)

	describe("the window", function()
		it("counts up to a new amount", function()
			local label = sim.findByText("100 coins")
			sim.serverPlayer:SetAttribute("Coins", 1000)
			sim.waitUntil(function() return label.Text ~= "100 coins" end)
			expect(label.Text).never.to.equal("1000 coins")
			sim.findByText("1000 coins")
		end)

		it("is dragged by its title bar, and stays on the screen", function()
			local window, titleBar = sim.findByName("Window"), sim.findByName("TitleBar")
			local start, grip = window.AbsolutePosition, sim.centerOf(titleBar)

			sim.mouseDown(grip)
			sim.hover(grip + Vector2.new(100, 50))
			expect(window.AbsolutePosition).to.equal(start + Vector2.new(100, 50))

			sim.hover(Vector2.new(1, grip.Y))
			sim.mouseUp()
			expect(window.AbsolutePosition.X).to.equal(0)
		end)

		it("shows only the hint for the player's input", function()
			local mouseHint = sim.findByText("Click to buy")
			sim.connectGamepad().press(Enum.KeyCode.ButtonY)
			sim.findByText("Press A to buy")
			expect(sim.isOnScreen(mouseHint)).to.equal(false)
		end)

		it("stays closed through a respawn, and opens again", function()
			sim.click(sim.findByName("Toggle"))
			sim.respawn()
			sim.step()
			expect(sim.playerGui.Shop.Window.Visible).to.equal(false)

			sim.click(sim.findByName("Toggle"))
			sim.findByText("100 coins")
		end)
	end)
end
