import type { ChangelogKind } from "../../../joomla/changelog/changelog-section.js";

export interface DemoEdition {
  /** Ends its file names, and its stream's alias. Empty for the plain edition. */
  suffix: string;
  title: string;
  accessLevel: string;
}

interface DemoRelease {
  version: string;
  daysAgo: number;
  environments: string[];
  /** Markdown. */
  notes: string;
  changes: Partial<Record<ChangelogKind, string[]>>;
  securityLevel?: number;
  rollout?: number;
  required?: boolean;
}

export interface DemoProduct {
  alias: string;
  title: string;
  description: string;
  type: "package" | "module" | "plugin";
  editions: DemoEdition[];
  releases: DemoRelease[];
}

export const PAID_LEVEL = { alias: "pro", title: "Professional" };

const SINCE_4 = ["joomla/4.4", "joomla/5", "php/8.1"];
const SINCE_5 = ["joomla/5", "joomla/6", "php/8.1"];

export const products: DemoProduct[] = [
  {
    alias: "gallery",
    title: "Example Gallery",
    description: "Photo galleries for articles and modules. Core is free, and Pro adds albums, video and watermarks.",
    type: "package",
    editions: [
      { suffix: "", title: "Example Gallery Core", accessLevel: "public" },
      { suffix: "-pro", title: "Example Gallery Pro", accessLevel: PAID_LEVEL.alias },
    ],
    releases: [
      {
        version: "1.4.0",
        daysAgo: 240,
        environments: SINCE_4,
        notes: "Galleries now load their images as the reader scrolls, so long pages open much sooner.",
        changes: { addition: ["Lazy loading", "WebP thumbnails"], fix: ["Captions were cut off on narrow screens"] },
      },
      {
        version: "2.0.0",
        daysAgo: 120,
        required: true,
        environments: SINCE_5,
        notes:
          "A new lightbox that works with touch, keyboard and screen readers.\n\n### Before you update\n\n- This version needs **Joomla 5** or later. Sites on Joomla 4.4 stay on 1.4.\n- Template overrides of `lightbox.php` must be made again.",
        changes: {
          addition: ["An accessible lightbox", "Support for Joomla 6"],
          change: ["Thumbnails are made on upload"],
          remove: ["Support for Joomla 4", "The jQuery slideshow"],
        },
      },
      {
        version: "2.0.1",
        daysAgo: 45,
        environments: SINCE_5,
        securityLevel: 3,
        notes: "**Update at once.** An author could put script into a caption, which then ran for every reader.",
        changes: { security: ["Captions are escaped in the lightbox"], fix: ["Portrait photos were turned sideways"] },
      },
      {
        version: "2.1.0",
        daysAgo: 12,
        environments: SINCE_5,
        notes:
          "Adds a masonry layout, and sorts photos by the day they were taken.\n\nChoose the layout in an article with `{gallery layout=masonry}`.",
        changes: {
          addition: ["A masonry layout", "Sorting by the date in a photo's EXIF data"],
          fix: ["The last row was stretched in Safari"],
          language: ["German and French"],
        },
      },
      {
        version: "2.1.1",
        daysAgo: 3,
        rollout: 25,
        environments: SINCE_5,
        notes: "Large galleries open sooner, because their thumbnails are now cached.",
        changes: { change: ["Thumbnails are cached"], fix: ["The masonry layout left gaps beside panoramas"] },
      },
      {
        version: "2.2.0-beta1",
        daysAgo: 2,
        environments: SINCE_5,
        notes: "A first look at AVIF thumbnails. Try it on a copy of your site.",
        changes: { addition: ["AVIF thumbnails"], note: ["Only sites that accept betas are offered this"] },
      },
    ],
  },
  {
    alias: "hours",
    title: "Example Opening Hours",
    description: "A free module that shows when you are open, holidays included.",
    type: "module",
    editions: [{ suffix: "", title: "Example Opening Hours", accessLevel: "public" }],
    releases: [
      {
        version: "1.0.0",
        daysAgo: 180,
        environments: SINCE_4,
        notes: "The first release.",
        changes: { addition: ["Weekly hours, with a break at midday"] },
      },
      {
        version: "1.1.0",
        daysAgo: 30,
        environments: ["joomla/4.4+", "php/8.1"],
        notes: "Holidays can now repeat every year, and the module says when you open next.",
        changes: { addition: ["Yearly holidays", "The next opening time"], fix: ["Hours past midnight"] },
      },
    ],
  },
  {
    alias: "watchdog",
    title: "Example Watchdog",
    description: "A plugin that tells you when a site's files change. For subscribers.",
    type: "plugin",
    editions: [{ suffix: "", title: "Example Watchdog", accessLevel: PAID_LEVEL.alias }],
    releases: [
      {
        version: "3.2.0",
        daysAgo: 90,
        environments: SINCE_5,
        notes: "Scans now run as a scheduled task, and pick up where the last one stopped.",
        changes: { addition: ["A scheduled task"], change: ["Scans use half the memory"] },
      },
      {
        version: "3.2.1",
        daysAgo: 6,
        environments: SINCE_5,
        notes: "Stops reporting Joomla's own cache as changed.",
        changes: { fix: ["The cache folder is left out of scans"] },
      },
    ],
  },
];
