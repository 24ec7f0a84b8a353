import { loadCategoryStates } from "../catalogue/category-states.js";
import type { CatalogueFile } from "../catalogue/rules/category-state.js";
import { levelsToPass } from "../catalogue/rules/free-file.js";
import { overshadowingFile } from "../catalogue/rules/joomla-reach.js";
import type { PublishContext, SavedFile } from "./file-placement.js";

const levelsOf = ({ item, release }: CatalogueFile) => levelsToPass(item, release).join();

/** Refuses a file whose manifest chose a stream of another edition, such as a Pro build that still has Core's URL. */
export async function refuseOtherEditions(
  savedFiles: SavedFile[],
  { write, collector, category }: PublishContext,
): Promise<void> {
  const guessed = savedFiles.filter(({ choice }) => choice?.source === "MANIFEST");
  if (guessed.length === 0) return;
  const [state] = await loadCategoryStates(write.tx, [category.id]);
  for (const { item, choice } of guessed) {
    const files = state?.streams.find(({ stream }) => stream.id === choice?.stream.id)?.files ?? [];
    const own = files.find((file) => file.item.id === item.id);
    const highestOther = files.find((file) => file !== own);
    if (!own || !highestOther) continue;
    const ofRelease = files.filter((file) => file.release === own.release);
    // Files that need different access levels are different editions.
    const otherEdition =
      overshadowingFile(ofRelease, own) ?? (levelsOf(highestOther) !== levelsOf(own) && highestOther);
    if (!otherEdition) continue;
    const { filename } = item;
    const message = `${filename}: Its update server is that of the stream ${choice?.stream.alias}, which offers another edition (${otherEdition.item.filename}), so its sites would turn into that one. Give it a stream and a URL of its own or, if it does belong there, name that stream.`;
    collector.add({ errors: [{ code: "OTHER_STREAMS_SERVER", field: null, message, params: { filename } }] });
  }
}
