const descriptions = {
  "release.published": "A release is out. A scheduled one fires when its time comes.",
  "release.yanked": "A release is yanked.",
  "customer.created": "There is a new customer.",
  "entitlement.created": "A customer has a new entitlement.",
  "entitlement.renewed": "An entitlement has a later end, or is restored.",
  "entitlement.expiring": "An entitlement that doesn't renew itself ends within 14 days.",
  "entitlement.expired": "An entitlement has ended.",
  "entitlement.revoked": "An entitlement is revoked, as for a refund.",
  "download_id.regenerated": "A Download ID is replaced by a new one.",
  "download_id.suspect": "A Download ID may have leaked.",
};

export const eventChoices = Object.entries(descriptions).map(([value, help]) => ({ value, label: value, help }));
