// Messages that stay in sight until they are closed.
import { button, element } from "./dom.js";

const board = element("div", { class: "notices", role: "alert" });
document.body.append(board);

/**
 * @param {string} topic A new message takes the place of the last one on its topic.
 * @param {string} text
 * @param {[string, () => unknown]} [offer] A button's label and action.
 */
export function notify(topic, text, offer) {
  withdraw(topic);
  const notice = element("p", { class: "notice", "data-topic": topic }, element("span", {}, text));
  if (offer) {
    notice.append(button(offer[0], () => {
      notice.remove();
      offer[1]();
    }));
  }
  notice.append(button("Fermer", () => notice.remove()));
  board.append(notice);
}

/** @param {string} topic */
export function withdraw(topic) {
  board.querySelector(`[data-topic="${topic}"]`)?.remove();
}
