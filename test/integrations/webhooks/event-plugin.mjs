// Logs every durable event that it hears.
const types = [
  ...["release.published", "release.yanked", "customer.created", "import.summary"],
  ...["created", "renewed", "expiring", "expired", "revoked"].map((verb) => `entitlement.${verb}`),
  ...["download_id.regenerated", "download_id.suspect"],
];

const listenerFor =
  (type) =>
  (data, { logger }) =>
    logger.info(JSON.stringify({ type, data }));

export default { name: "ears", listeners: Object.fromEntries(types.map((type) => [type, listenerFor(type)])) };
