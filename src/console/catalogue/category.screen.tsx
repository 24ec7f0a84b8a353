import { useNavigate } from "react-router";
import { CategoryCi } from "../ci/trusted-publishers.screen";
import { graphql } from "../generated";
import { ActionBar } from "../parts/actions";
import { RecordFromUrl } from "../parts/message-page";
import { Page, PageTabs } from "../parts/page";
import { Status } from "../parts/values";
import type { Screen } from "../shell/screens";
import { StreamList } from "../streams/streams.screen";
import { CategoryStatus, useCategoryActions } from "./categories.screen";
import { ItemDefaultList } from "./item-defaults";
import { ItemList } from "./items.screen";
import { ReleaseList } from "./releases.screen";

const query = graphql(`
  query Category($id: ID!) {
    record: category(id: $id) {
      ...CategoryRow
    }
  }
`);

function CategoryPage() {
  const navigate = useNavigate();
  const actionsOf = useCategoryActions(() => void navigate("/categories"));
  return (
    <RecordFromUrl query={query}>
      {(category) => (
        <Page
          title={category.title}
          trail={[{ label: "Categories", to: "/categories" }]}
          badges={
            <>
              <CategoryStatus category={category} />
              {category.accessLevel.alias !== "public" && <Status tone="info">{category.accessLevel.title}</Status>}
            </>
          }
          lead={<code>{category.alias}</code>}
          actions={<ActionBar name={category.title} actions={actionsOf(category)} />}
        >
          <PageTabs
            base={`/categories/${category.id}`}
            tabs={[
              { name: "", label: "Releases", content: <ReleaseList categoryId={category.id} /> },
              { name: "items", label: "Items", content: <ItemList within={{ categoryId: category.id }} /> },
              { name: "streams", label: "Update streams", content: <StreamList categoryId={category.id} /> },
              { name: "item-defaults", label: "Item defaults", content: <ItemDefaultList categoryId={category.id} /> },
              { name: "ci", label: "Publish from CI", content: <CategoryCi categoryId={category.id} /> },
            ]}
          />
        </Page>
      )}
    </RecordFromUrl>
  );
}

export const screen: Screen = { path: "/categories/:id/:tab?", needs: "readCatalogue", Component: CategoryPage };
