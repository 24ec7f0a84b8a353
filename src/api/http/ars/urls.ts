import type { ArsUrls } from "../../../ars/urls/ars-urls.js";
import { downloadRequestOf, type SendDownload } from "../downloads.js";
import type { FeedSender } from "../feed-sender.js";
import { sendDocument } from "../send-document.js";
import type { UnroutedHandler } from "../web-app.js";

export function arsUrlHandler(arsUrls: ArsUrls, feedSender: FeedSender, sendDownload: SendDownload): UnroutedHandler {
  return async (request, reply) => {
    const isRouted = (url: string) => Boolean(request.server.findRoute({ method: "GET", url }));
    const answer = await arsUrls.answer(request.url, isRouted, (query) => downloadRequestOf(request, query));
    if (!answer) return false;
    if ("feed" in answer) await feedSender.send(request, reply, answer.feed);
    else if ("emptyFeed" in answer) await sendDocument(request, reply, answer.emptyFeed, feedSender.maxAge);
    else if ("download" in answer) await sendDownload(request, reply, answer.download);
    else await reply.redirect(answer.pageUrl, 301);
    return true;
  };
}
