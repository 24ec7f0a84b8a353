/** GraphiQL opens one tab for each. The comments make the code generator check them against the schema. */
export const examples = [
  /* GraphQL */ `
    # Ctrl+Enter runs it.
    query Catalogue {
      categories(first: 10) {
        nodes {
          title
          releases(first: 3) {
            totalCount
            nodes {
              version
              status
              items {
                filename
                downloadCount
              }
            }
          }
        }
      }
    }
  `,
  /* GraphQL */ `
    # Put in the alias of a stream.
    query CheckForUpdate {
      updateCheck(input: { stream: "example", joomla: "5.2.1", php: "8.2.0", installed: "1.0.0" }) {
        offered {
          version
        }
        skipped {
          version
          reason
        }
      }
    }
  `,
  /* GraphQL */ `
    # What a shop sends after a sale.
    mutation RecordSale {
      saleRecord(
        input: {
          customer: { email: "buyer@example.com" }
          entitlement: { accessLevel: "pro", externalId: "order-1001", expiresAt: "2035-12-31" }
        }
      ) {
        downloadId {
          key
        }
        entitlement {
          status
        }
        userErrors {
          field
          message
        }
      }
    }
  `,
  /* GraphQL */ `
    # The last 30 days.
    query JoomlaVersions {
      updateCheckStatistics(groupBy: [JOOMLA]) {
        joomla
        count
      }
    }
  `,
].map((text) => ({ query: text.replace(/^ {4}/gm, "").trim() }));
