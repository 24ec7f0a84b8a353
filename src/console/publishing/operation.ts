import { graphql } from "../generated";
import type { PublishMutation } from "../generated/graphql";

export const packagePublish = graphql(`
  mutation Publish($input: PackagePublishInput!, $confirm: Boolean) {
    payload: packagePublish(input: $input, confirm: $confirm) {
      release {
        id
        pageUrl
        scheduled
        releasedAt
        category {
          title
        }
      }
      report {
        category
        categoryCreated
        version
        maturity
        status
        changed
        prunedVersions
        files {
          filename
          effect
          public
          accessLevel
          accessLevelSource
          environments
          environmentsSource
          inheritedFrom
          downloadUrl
          stream {
            alias
            source
            manifestSnippet
          }
          manifest {
            name
            type
            element
            folder
            client
            version
            updateServers {
              url
            }
            downloadKey {
              prefix
            }
            children {
              file
            }
          }
        }
      }
      userErrors {
        ...Error
      }
      warnings {
        message
        params
      }
    }
  }
`);

export type PublishPayload = PublishMutation["payload"];
export type PublishReport = NonNullable<PublishPayload["report"]>;
export type FileReport = PublishReport["files"][number];
