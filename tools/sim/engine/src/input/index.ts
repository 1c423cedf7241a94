// Each of these modules models its classes as it loads.
import "./actions";
import "./gui-service";
import "./input-action-classes";
import "./input-object";
import "./text-focus";
import "./user-input-service";
import "./virtual-cursor";
import "./player-mouse";
