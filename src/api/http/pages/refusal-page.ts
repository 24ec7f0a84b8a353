import type { FastifyReply } from "fastify";
import type { DownloadAnswer } from "../../../delivery/downloads/download-gate.js";
import type { Services } from "../services.js";
import { sendPrivatePage } from "./send-page.js";

export async function sendRefusalPage(
  { publicPages }: Services,
  reply: FastifyReply,
  { offer, denial }: DownloadAnswer & { kind: "refused" },
) {
  return sendPrivatePage(reply, await publicPages.refusal(offer, denial), "catalogue");
}
