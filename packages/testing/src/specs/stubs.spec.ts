/// <reference types="@rbxts/testez/globals" />
import { expectError } from "@rbxts/inlay-spec-kit";

import { fireEvent, sim, stub } from "..";

const MarketplaceService = game.GetService("MarketplaceService");

export = () => {
	describe("stub", () => {
		it("supplies a method's result on every machine, as the error says", () => {
			const owns = (service: MarketplaceService) => service.UserOwnsGamePassAsync(1 as never, 2);
			expectError(() => owns(MarketplaceService), 'stub("MarketplaceService", "UserOwnsGamePassAsync", ');
			stub("MarketplaceService", "UserOwnsGamePassAsync", true);
			expect(owns(MarketplaceService)).to.equal(true);
			expect(owns(sim.server.game.GetService("MarketplaceService"))).to.equal(true);
			stub("MarketplaceService", "UserOwnsGamePassAsync", false);
			expect(owns(MarketplaceService)).to.equal(false);
		});

		it("calls a function with the Instance and the arguments", () => {
			stub("Player", "IsInGroupAsync", (player, groupId) => player === sim.player && groupId === 7);
			expect(sim.player.IsInGroupAsync(7)).to.equal(true);
			expect(sim.player.IsInGroupAsync(8)).to.equal(false);
		});

		it("gives a property to subclasses, where each Instance keeps what is written", () => {
			stub("BasePart", "RootPriority", 3);
			const [first, second] = [new Instance("Part"), new Instance("Part")];
			first.RootPriority = 4;
			expect(first.RootPriority).to.equal(4);
			expect(second.RootPriority).to.equal(3);
		});

		it("replaces what the simulator does model", () => {
			stub("DataModel", "PlaceId", 42);
			expect(game.PlaceId).to.equal(42);
		});

		it("makes an event that fireEvent fires", () => {
			stub("MarketplaceService", "PromptProductPurchaseFinished");
			let bought = 0;
			MarketplaceService.PromptProductPurchaseFinished.Connect((_, productId) => (bought = productId));
			fireEvent(MarketplaceService, "PromptProductPurchaseFinished", 1, 9, true);
			sim.step();
			expect(bought).to.equal(9);
		});

		it("reads a callback that the game set before it", () => {
			const process = () => Enum.ProductPurchaseDecision.PurchaseGranted;
			MarketplaceService.ProcessReceipt = process;
			stub("MarketplaceService", "ProcessReceipt");
			expect(MarketplaceService.ProcessReceipt).to.equal(process);
		});

		it("refuses what Roblox does not have", () => {
			expectError(() => stub("Player", "Coins" as never), "Roblox has no such member");
			expectError(() => (stub as Callback)("Playr", "Name"), "not a valid class name");
			expectError(() => (fireEvent as Callback)(sim.player, "Name"), 'has no event "Name"');
		});
	});
};
