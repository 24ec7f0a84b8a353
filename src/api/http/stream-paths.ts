// The paths that an admin attached to streams. Each answers with its stream's XML, from the same caches.
import type { Fallback } from "./fallback.js";
import { sendStreamFeed, warmStreamFeed } from "./feeds.js";
import type { Services } from "./services.js";
import type { Shortcut } from "./shortcut.js";

export function streamPathFallback(services: Services): Fallback {
  const { streamPaths, liveCatalogue } = services;
  return async (request, reply) => {
    if (request.method !== "GET" && request.method !== "HEAD") return false;
    // The two differ where an old path happens to start with the public URL's own.
    const id = (await streamPaths.streamIdAt(request.url)) ?? (await streamPaths.streamIdAt(request.originalUrl));
    const view = id === undefined ? undefined : await liveCatalogue.stream(id);
    if (!view) return false;
    await sendStreamFeed(services, request, reply, view, "xml");
    return true;
  };
}

export function streamPathShortcut(services: Services): Shortcut {
  return (url) => {
    const id = url.includes("?") ? undefined : services.streamPaths.warmStreamIdAt(url);
    return id === undefined ? undefined : warmStreamFeed(services, id, "xml");
  };
}
