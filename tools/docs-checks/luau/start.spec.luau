local ReplicatedStorage = game:GetService("ReplicatedStorage")
local sim = require(ReplicatedStorage.Simulator).sim
local Gui = require(script.Parent.Gui)
local Snippet = require(script.Parent.Snippet)

local function expectGrowingButton()
	local button = sim.findByText("Clicked 0 times")
	sim.click(button)
	expect(button.Text).to.equal("Clicked 1 times")
	expect(button.Size.X.Offset < 172).to.equal(true)
	sim.advance(3)
	expect(button.Size).to.equal(UDim2.fromOffset(172, 56))
	sim.respawn()
	expect(sim.isOnScreen(button)).to.equal(true)
end

return function()
	setfenv(expectGrowingButton, getfenv())

	it("the front page's shop spends coins and is dragged", function()
		local shop = Gui.shop()
		Snippet.onClient("front-page", shop)
		sim.click(shop.Buy)
		expect(shop.Coins.Text).to.equal("50 coins")
		expect(Gui.drag(shop, shop.Coins, Vector2.new(-140, 30))).to.equal(Vector2.new(-100, 30))
	end)

	it("the button of the README counts and springs wider", function()
		Snippet.onClient("readme")
		expectGrowingButton()
	end)

	it("the button of Start in Studio counts and springs wider", function()
		Snippet.onClient("studio-button")
		expectGrowingButton()
	end)

	it("the shop of Start in Studio spends all its coins, is dragged, and binds each copy", function()
		local create = sim.server.create
		local template = create("ScreenGui", sim.server.game:GetService("StarterGui"))
		local frame = create("Frame", template)
		local coins, buy = create("TextLabel", frame), create("TextButton", frame)
		template.Name, frame.Name, coins.Name, buy.Name = "Shop", "Window", "Coins", "Buy"
		frame.Size, coins.Size, buy.Size = UDim2.fromOffset(100, 100), UDim2.fromScale(1, 0.5), UDim2.fromScale(1, 0.5)
		buy.Position = UDim2.fromScale(0, 0.5)
		sim.setGuiDelivery("pieces")
		Snippet.onClient("studio-shop")

		for _, text in { "100 coins", "50 coins", "0 coins" } do
			sim.respawn()
			sim.click(sim.findByText(text).Parent.Buy)
		end
		local label = sim.findByText("0 coins")
		expect(Gui.drag(label.Parent, label, Vector2.new(40, 30))).to.equal(Vector2.new(40, 30))
	end)
end
