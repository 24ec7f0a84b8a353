/* eslint-disable */
import * as types from './graphql.js';



/**
 * Map of all GraphQL operations in the project.
 *
 * This map has several performance disadvantages:
 * 1. It is not tree-shakeable, so it will include all operations in the project.
 * 2. It is not minifiable, so the string of a GraphQL query will be multiple times inside the bundle.
 * 3. It does not support dead code elimination, so it will add unused operations.
 *
 * Therefore it is highly recommended to use the babel or swc plugin for production.
 * Learn more about it here: https://the-guild.dev/graphql/codegen/plugins/presets/preset-client#reducing-bundle-size
 */
type Documents = {
    "\n  fragment FullError on UserError {\n    code\n    field\n    message\n  }\n": typeof types.FullErrorFragmentDoc,
    "\n  fragment FullWarning on Warning {\n    code\n    message\n  }\n": typeof types.FullWarningFragmentDoc,
    "\n  query SomeAliases {\n    category: categories(first: 20) {\n      totalCount\n      nodes {\n        alias\n      }\n    }\n    stream: updateStreams(first: 20) {\n      totalCount\n      nodes {\n        alias\n      }\n    }\n  }\n": typeof types.SomeAliasesDocument,
    "\n  query StoredItems($after: String) {\n    apiTokens(first: 0) {\n      totalCount\n    }\n    items(after: $after) {\n      nodes {\n        url\n        sha256\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n": typeof types.StoredItemsDocument,
    "\n  mutation AccessLevelCreate($input: AccessLevelCreateInput!) {\n    accessLevelCreate(input: $input) {\n      accessLevel {\n        id\n        alias\n        title\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n": typeof types.AccessLevelCreateDocument,
    "\n  query StreamToCheck($alias: String!) {\n    updateStream(alias: $alias) {\n      id\n    }\n  }\n": typeof types.StreamToCheckDocument,
    "\n  query UpdateCheck($input: UpdateCheckInput!) {\n    updateCheck(input: $input) {\n      offered {\n        version\n        maturity\n        filename\n        downloadUrl\n      }\n      skipped {\n        version\n        reason\n        message\n      }\n      download {\n        allowed\n        refusal\n        guard\n        accessLevel\n        sitesUsed\n        maxSites\n        message\n      }\n    }\n  }\n": typeof types.UpdateCheckDocument,
    "\n  query PublicUrl {\n    publicUrl\n  }\n": typeof types.PublicUrlDocument,
    "\n  query CustomerWithEmail($email: String!) {\n    customer(email: $email) {\n      id\n    }\n  }\n": typeof types.CustomerWithEmailDocument,
    "\n  query CustomerWithKey($key: String!) {\n    downloadId(key: $key) {\n      customer {\n        id\n      }\n    }\n  }\n": typeof types.CustomerWithKeyDocument,
    "\n  query CustomerForSupport($id: ID!) {\n    customer(id: $id) {\n      email\n      name\n      blocked\n      downloadIds(first: 20, orderBy: { field: CREATED_AT, direction: DESC }) {\n        totalCount\n        nodes {\n          id\n          key\n          label\n          primary\n          enabled\n          replacedAt\n          lastUsedAt\n          accessLevel {\n            alias\n          }\n        }\n      }\n      entitlements(first: 20, orderBy: { field: EXPIRES_AT, direction: DESC }) {\n        totalCount\n        nodes {\n          accessLevel {\n            alias\n          }\n          status\n          revokedReason\n          startsAt\n          expiresAt\n          maxSites\n          source\n          externalId\n        }\n      }\n      siteLimits {\n        accessLevel {\n          alias\n        }\n        sitesUsed\n        maxSites\n      }\n      sites(first: 20, orderBy: { field: LAST_SEEN_AT, direction: DESC }) {\n        totalCount\n        nodes {\n          id\n          name\n          place\n          joomla\n          firstSeenAt\n          lastSeenAt\n          installations {\n            stream\n            version\n          }\n        }\n      }\n    }\n  }\n": typeof types.CustomerForSupportDocument,
    "\n  query CustomerTraffic($id: ID!) {\n    suspectKeys(filter: { customerId: $id }) {\n      nodes {\n        downloadId {\n          id\n        }\n        newNetworks\n        newSites\n      }\n    }\n    downloads(first: 10, filter: { customerId: $id }) {\n      totalCount\n      nodes {\n        at\n        outcome\n        reason\n        filename\n        site\n        address\n      }\n    }\n  }\n": typeof types.CustomerTrafficDocument,
    "\n  query Doctor {\n    catalogueProblems {\n      code\n      message\n      params\n    }\n  }\n": typeof types.DoctorDocument,
    "\n  mutation EnvironmentAssign($input: EnvironmentAssignmentInput!, $confirm: Boolean) {\n    change: environmentAssign(input: $input, confirm: $confirm) {\n      ...EnvironmentChange\n    }\n  }\n": typeof types.EnvironmentAssignDocument,
    "\n  mutation EnvironmentUnassign($input: EnvironmentAssignmentInput!, $confirm: Boolean) {\n    change: environmentUnassign(input: $input, confirm: $confirm) {\n      ...EnvironmentChange\n    }\n  }\n": typeof types.EnvironmentUnassignDocument,
    "\n  fragment EnvironmentChange on EnvironmentAssignmentPayload {\n    itemCount\n    itemDefaultCount\n    userErrors {\n      ...FullError\n    }\n    warnings {\n      ...FullWarning\n    }\n  }\n": typeof types.EnvironmentChangeFragmentDoc,
    "\n  mutation GoLive {\n    restoreHoldLift {\n      lifted\n    }\n  }\n": typeof types.GoLiveDocument,
    "\n  mutation JoomlaFeedImport($input: JoomlaFeedImportInput!, $confirm: Boolean) {\n    joomlaFeedImport(input: $input, confirm: $confirm) {\n      report {\n        streams {\n          alias\n          extension\n          xmlUrl\n        }\n        created {\n          ...JoomlaFeedCounts\n        }\n        updated {\n          ...JoomlaFeedCounts\n        }\n      }\n      userErrors {\n        ...FullError\n      }\n      warnings {\n        ...FullWarning\n      }\n    }\n  }\n": typeof types.JoomlaFeedImportDocument,
    "\n  fragment JoomlaFeedCounts on JoomlaFeedImportCounts {\n    categories\n    updateStreams\n    releases\n    items\n  }\n": typeof types.JoomlaFeedCountsFragmentDoc,
    "\n  query ReleaseWithFiles($category: String!, $version: String!) {\n    category(alias: $category) {\n      id\n    }\n    release(category: $category, version: $version) {\n      id\n      status\n      items {\n        id\n        filename\n      }\n    }\n  }\n": typeof types.ReleaseWithFilesDocument,
    "\n  mutation ReleasePublish($id: ID!, $confirm: Boolean) {\n    change: releasePublish(id: $id, confirm: $confirm) {\n      ...ReleaseChange\n    }\n  }\n": typeof types.ReleasePublishDocument,
    "\n  mutation ReleaseYank($id: ID!, $confirm: Boolean) {\n    change: releaseYank(id: $id, confirm: $confirm) {\n      ...ReleaseChange\n    }\n  }\n": typeof types.ReleaseYankDocument,
    "\n  fragment ReleaseChange on ReleasePayload {\n    release {\n      version\n      status\n      releasedAt\n      pageUrl\n    }\n    userErrors {\n      ...FullError\n    }\n    warnings {\n      ...FullWarning\n    }\n  }\n": typeof types.ReleaseChangeFragmentDoc,
    "\n  mutation ItemSwitch($id: ID!, $published: Boolean!, $confirm: Boolean) {\n    change: itemUpdate(id: $id, input: { published: $published }, confirm: $confirm) {\n      item {\n        filename\n        published\n      }\n      userErrors {\n        ...FullError\n      }\n      warnings {\n        ...FullWarning\n      }\n    }\n  }\n": typeof types.ItemSwitchDocument,
    "\n  query ReleaseToRollOut($category: String!, $version: String!) {\n    category(alias: $category) {\n      id\n    }\n    release(category: $category, version: $version) {\n      id\n      rollout\n    }\n  }\n": typeof types.ReleaseToRollOutDocument,
    "\n  mutation ReleaseRollout($id: ID!, $rollout: Int!) {\n    change: releaseUpdate(id: $id, input: { rollout: $rollout }) {\n      ...ReleaseChange\n      release {\n        rollout\n      }\n    }\n  }\n": typeof types.ReleaseRolloutDocument,
    "\n  fragment Token on ApiToken {\n    id\n    name\n    roles\n    categoryIds\n    createdAt\n    expiresAt\n    revokedAt\n    lastUsedAt\n  }\n": typeof types.TokenFragmentDoc,
    "\n  mutation TokenCreate($input: ApiTokenCreateInput!) {\n    apiTokenCreate(input: $input) {\n      secret\n      apiToken {\n        ...Token\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n": typeof types.TokenCreateDocument,
    "\n  mutation TokenRevoke($id: ID!) {\n    apiTokenRevoke(id: $id) {\n      apiToken {\n        ...Token\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n": typeof types.TokenRevokeDocument,
    "\n  query Tokens($after: String) {\n    apiTokens(after: $after) {\n      nodes {\n        ...Token\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n": typeof types.TokensDocument,
    "\n  query TokenCategory($alias: String!) {\n    category(alias: $alias) {\n      id\n    }\n  }\n": typeof types.TokenCategoryDocument,
    "\n  mutation Export($input: CatalogueExportInput!) {\n    catalogueExport(input: $input) {\n      export {\n        filename\n        size\n        rowCount\n        text\n        url\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n": typeof types.ExportDocument,
    "\n  mutation ImportStart($input: CatalogueImportInput!, $confirm: Boolean) {\n    catalogueImport(input: $input, confirm: $confirm) {\n      importRun {\n        id\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n": typeof types.ImportStartDocument,
    "\n  query ImportProgress($id: ID!) {\n    importRun(id: $id) {\n      status\n      percentDone\n      counts {\n        rows\n      }\n    }\n  }\n": typeof types.ImportProgressDocument,
    "\n  fragment ImportLines on ImportEntryConnection {\n    totalCount\n    nodes {\n      row\n      column\n      value\n      code\n      message\n    }\n  }\n": typeof types.ImportLinesFragmentDoc,
    "\n  query ImportReport($id: ID!) {\n    importRun(id: $id) {\n      id\n      status\n      dryRun\n      failureReason\n      needsConfirmation\n      reading {\n        encoding\n        dateOrder\n        decimalSeparator\n      }\n      counts {\n        rows\n        added\n        updated\n        unchanged\n        skipped\n        rejected\n        revoked\n        createdMissing\n      }\n      preview {\n        row\n        outcome\n        values {\n          field\n          value\n        }\n      }\n      problems(first: 100) {\n        ...ImportLines\n      }\n      warnings(first: 100) {\n        ...ImportLines\n      }\n      revoked: log(first: 100, filter: { outcome: REVOKED }) {\n        ...ImportLines\n      }\n    }\n  }\n": typeof types.ImportReportDocument,
    "\n  query TemplatesNamed($name: String!) {\n    importTemplate(name: $name) {\n      id\n    }\n    exportTemplate(name: $name) {\n      id\n    }\n  }\n": typeof types.TemplatesNamedDocument,
    "\n  mutation ImportTemplateCreate($input: ImportTemplateCreateInput!) {\n    saved: importTemplateCreate(input: $input) {\n      userErrors {\n        message\n      }\n    }\n  }\n": typeof types.ImportTemplateCreateDocument,
    "\n  mutation ImportTemplateUpdate($id: ID!, $input: ImportTemplateUpdateInput!) {\n    saved: importTemplateUpdate(id: $id, input: $input) {\n      userErrors {\n        message\n      }\n    }\n  }\n": typeof types.ImportTemplateUpdateDocument,
    "\n  mutation ExportTemplateCreate($input: ExportTemplateCreateInput!) {\n    saved: exportTemplateCreate(input: $input) {\n      userErrors {\n        message\n      }\n    }\n  }\n": typeof types.ExportTemplateCreateDocument,
    "\n  mutation ExportTemplateUpdate($id: ID!, $input: ExportTemplateUpdateInput!) {\n    saved: exportTemplateUpdate(id: $id, input: $input) {\n      userErrors {\n        message\n      }\n    }\n  }\n": typeof types.ExportTemplateUpdateDocument,
    "\n  fragment Publication on PublishReport {\n    category\n    categoryCreated\n    version\n    maturity\n    status\n    rollout\n    required\n    audience\n    availableToLapsed\n    scheduledFor\n    changed\n    prunedVersions\n    files {\n      filename\n      size\n      sha256\n      effect\n      manifest {\n        type\n        element\n        folder\n        client\n        version\n        name\n      }\n      stream {\n        alias\n        source\n        xmlUrl\n        manifestSnippet\n      }\n      environments\n      environmentsSource\n      accessLevel\n      accessLevelSource\n      inheritedFrom\n      public\n      downloadUrl\n    }\n  }\n": typeof types.PublicationFragmentDoc,
    "\n  mutation PackagePublish($input: PackagePublishInput!, $confirm: Boolean) {\n    packagePublish(input: $input, confirm: $confirm) {\n      report {\n        ...Publication\n      }\n      userErrors {\n        ...FullError\n      }\n      warnings {\n        ...FullWarning\n      }\n    }\n  }\n": typeof types.PackagePublishDocument,
};
const documents: Documents = {
    "\n  fragment FullError on UserError {\n    code\n    field\n    message\n  }\n": types.FullErrorFragmentDoc,
    "\n  fragment FullWarning on Warning {\n    code\n    message\n  }\n": types.FullWarningFragmentDoc,
    "\n  query SomeAliases {\n    category: categories(first: 20) {\n      totalCount\n      nodes {\n        alias\n      }\n    }\n    stream: updateStreams(first: 20) {\n      totalCount\n      nodes {\n        alias\n      }\n    }\n  }\n": types.SomeAliasesDocument,
    "\n  query StoredItems($after: String) {\n    apiTokens(first: 0) {\n      totalCount\n    }\n    items(after: $after) {\n      nodes {\n        url\n        sha256\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n": types.StoredItemsDocument,
    "\n  mutation AccessLevelCreate($input: AccessLevelCreateInput!) {\n    accessLevelCreate(input: $input) {\n      accessLevel {\n        id\n        alias\n        title\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n": types.AccessLevelCreateDocument,
    "\n  query StreamToCheck($alias: String!) {\n    updateStream(alias: $alias) {\n      id\n    }\n  }\n": types.StreamToCheckDocument,
    "\n  query UpdateCheck($input: UpdateCheckInput!) {\n    updateCheck(input: $input) {\n      offered {\n        version\n        maturity\n        filename\n        downloadUrl\n      }\n      skipped {\n        version\n        reason\n        message\n      }\n      download {\n        allowed\n        refusal\n        guard\n        accessLevel\n        sitesUsed\n        maxSites\n        message\n      }\n    }\n  }\n": types.UpdateCheckDocument,
    "\n  query PublicUrl {\n    publicUrl\n  }\n": types.PublicUrlDocument,
    "\n  query CustomerWithEmail($email: String!) {\n    customer(email: $email) {\n      id\n    }\n  }\n": types.CustomerWithEmailDocument,
    "\n  query CustomerWithKey($key: String!) {\n    downloadId(key: $key) {\n      customer {\n        id\n      }\n    }\n  }\n": types.CustomerWithKeyDocument,
    "\n  query CustomerForSupport($id: ID!) {\n    customer(id: $id) {\n      email\n      name\n      blocked\n      downloadIds(first: 20, orderBy: { field: CREATED_AT, direction: DESC }) {\n        totalCount\n        nodes {\n          id\n          key\n          label\n          primary\n          enabled\n          replacedAt\n          lastUsedAt\n          accessLevel {\n            alias\n          }\n        }\n      }\n      entitlements(first: 20, orderBy: { field: EXPIRES_AT, direction: DESC }) {\n        totalCount\n        nodes {\n          accessLevel {\n            alias\n          }\n          status\n          revokedReason\n          startsAt\n          expiresAt\n          maxSites\n          source\n          externalId\n        }\n      }\n      siteLimits {\n        accessLevel {\n          alias\n        }\n        sitesUsed\n        maxSites\n      }\n      sites(first: 20, orderBy: { field: LAST_SEEN_AT, direction: DESC }) {\n        totalCount\n        nodes {\n          id\n          name\n          place\n          joomla\n          firstSeenAt\n          lastSeenAt\n          installations {\n            stream\n            version\n          }\n        }\n      }\n    }\n  }\n": types.CustomerForSupportDocument,
    "\n  query CustomerTraffic($id: ID!) {\n    suspectKeys(filter: { customerId: $id }) {\n      nodes {\n        downloadId {\n          id\n        }\n        newNetworks\n        newSites\n      }\n    }\n    downloads(first: 10, filter: { customerId: $id }) {\n      totalCount\n      nodes {\n        at\n        outcome\n        reason\n        filename\n        site\n        address\n      }\n    }\n  }\n": types.CustomerTrafficDocument,
    "\n  query Doctor {\n    catalogueProblems {\n      code\n      message\n      params\n    }\n  }\n": types.DoctorDocument,
    "\n  mutation EnvironmentAssign($input: EnvironmentAssignmentInput!, $confirm: Boolean) {\n    change: environmentAssign(input: $input, confirm: $confirm) {\n      ...EnvironmentChange\n    }\n  }\n": types.EnvironmentAssignDocument,
    "\n  mutation EnvironmentUnassign($input: EnvironmentAssignmentInput!, $confirm: Boolean) {\n    change: environmentUnassign(input: $input, confirm: $confirm) {\n      ...EnvironmentChange\n    }\n  }\n": types.EnvironmentUnassignDocument,
    "\n  fragment EnvironmentChange on EnvironmentAssignmentPayload {\n    itemCount\n    itemDefaultCount\n    userErrors {\n      ...FullError\n    }\n    warnings {\n      ...FullWarning\n    }\n  }\n": types.EnvironmentChangeFragmentDoc,
    "\n  mutation GoLive {\n    restoreHoldLift {\n      lifted\n    }\n  }\n": types.GoLiveDocument,
    "\n  mutation JoomlaFeedImport($input: JoomlaFeedImportInput!, $confirm: Boolean) {\n    joomlaFeedImport(input: $input, confirm: $confirm) {\n      report {\n        streams {\n          alias\n          extension\n          xmlUrl\n        }\n        created {\n          ...JoomlaFeedCounts\n        }\n        updated {\n          ...JoomlaFeedCounts\n        }\n      }\n      userErrors {\n        ...FullError\n      }\n      warnings {\n        ...FullWarning\n      }\n    }\n  }\n": types.JoomlaFeedImportDocument,
    "\n  fragment JoomlaFeedCounts on JoomlaFeedImportCounts {\n    categories\n    updateStreams\n    releases\n    items\n  }\n": types.JoomlaFeedCountsFragmentDoc,
    "\n  query ReleaseWithFiles($category: String!, $version: String!) {\n    category(alias: $category) {\n      id\n    }\n    release(category: $category, version: $version) {\n      id\n      status\n      items {\n        id\n        filename\n      }\n    }\n  }\n": types.ReleaseWithFilesDocument,
    "\n  mutation ReleasePublish($id: ID!, $confirm: Boolean) {\n    change: releasePublish(id: $id, confirm: $confirm) {\n      ...ReleaseChange\n    }\n  }\n": types.ReleasePublishDocument,
    "\n  mutation ReleaseYank($id: ID!, $confirm: Boolean) {\n    change: releaseYank(id: $id, confirm: $confirm) {\n      ...ReleaseChange\n    }\n  }\n": types.ReleaseYankDocument,
    "\n  fragment ReleaseChange on ReleasePayload {\n    release {\n      version\n      status\n      releasedAt\n      pageUrl\n    }\n    userErrors {\n      ...FullError\n    }\n    warnings {\n      ...FullWarning\n    }\n  }\n": types.ReleaseChangeFragmentDoc,
    "\n  mutation ItemSwitch($id: ID!, $published: Boolean!, $confirm: Boolean) {\n    change: itemUpdate(id: $id, input: { published: $published }, confirm: $confirm) {\n      item {\n        filename\n        published\n      }\n      userErrors {\n        ...FullError\n      }\n      warnings {\n        ...FullWarning\n      }\n    }\n  }\n": types.ItemSwitchDocument,
    "\n  query ReleaseToRollOut($category: String!, $version: String!) {\n    category(alias: $category) {\n      id\n    }\n    release(category: $category, version: $version) {\n      id\n      rollout\n    }\n  }\n": types.ReleaseToRollOutDocument,
    "\n  mutation ReleaseRollout($id: ID!, $rollout: Int!) {\n    change: releaseUpdate(id: $id, input: { rollout: $rollout }) {\n      ...ReleaseChange\n      release {\n        rollout\n      }\n    }\n  }\n": types.ReleaseRolloutDocument,
    "\n  fragment Token on ApiToken {\n    id\n    name\n    roles\n    categoryIds\n    createdAt\n    expiresAt\n    revokedAt\n    lastUsedAt\n  }\n": types.TokenFragmentDoc,
    "\n  mutation TokenCreate($input: ApiTokenCreateInput!) {\n    apiTokenCreate(input: $input) {\n      secret\n      apiToken {\n        ...Token\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n": types.TokenCreateDocument,
    "\n  mutation TokenRevoke($id: ID!) {\n    apiTokenRevoke(id: $id) {\n      apiToken {\n        ...Token\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n": types.TokenRevokeDocument,
    "\n  query Tokens($after: String) {\n    apiTokens(after: $after) {\n      nodes {\n        ...Token\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n": types.TokensDocument,
    "\n  query TokenCategory($alias: String!) {\n    category(alias: $alias) {\n      id\n    }\n  }\n": types.TokenCategoryDocument,
    "\n  mutation Export($input: CatalogueExportInput!) {\n    catalogueExport(input: $input) {\n      export {\n        filename\n        size\n        rowCount\n        text\n        url\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n": types.ExportDocument,
    "\n  mutation ImportStart($input: CatalogueImportInput!, $confirm: Boolean) {\n    catalogueImport(input: $input, confirm: $confirm) {\n      importRun {\n        id\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n": types.ImportStartDocument,
    "\n  query ImportProgress($id: ID!) {\n    importRun(id: $id) {\n      status\n      percentDone\n      counts {\n        rows\n      }\n    }\n  }\n": types.ImportProgressDocument,
    "\n  fragment ImportLines on ImportEntryConnection {\n    totalCount\n    nodes {\n      row\n      column\n      value\n      code\n      message\n    }\n  }\n": types.ImportLinesFragmentDoc,
    "\n  query ImportReport($id: ID!) {\n    importRun(id: $id) {\n      id\n      status\n      dryRun\n      failureReason\n      needsConfirmation\n      reading {\n        encoding\n        dateOrder\n        decimalSeparator\n      }\n      counts {\n        rows\n        added\n        updated\n        unchanged\n        skipped\n        rejected\n        revoked\n        createdMissing\n      }\n      preview {\n        row\n        outcome\n        values {\n          field\n          value\n        }\n      }\n      problems(first: 100) {\n        ...ImportLines\n      }\n      warnings(first: 100) {\n        ...ImportLines\n      }\n      revoked: log(first: 100, filter: { outcome: REVOKED }) {\n        ...ImportLines\n      }\n    }\n  }\n": types.ImportReportDocument,
    "\n  query TemplatesNamed($name: String!) {\n    importTemplate(name: $name) {\n      id\n    }\n    exportTemplate(name: $name) {\n      id\n    }\n  }\n": types.TemplatesNamedDocument,
    "\n  mutation ImportTemplateCreate($input: ImportTemplateCreateInput!) {\n    saved: importTemplateCreate(input: $input) {\n      userErrors {\n        message\n      }\n    }\n  }\n": types.ImportTemplateCreateDocument,
    "\n  mutation ImportTemplateUpdate($id: ID!, $input: ImportTemplateUpdateInput!) {\n    saved: importTemplateUpdate(id: $id, input: $input) {\n      userErrors {\n        message\n      }\n    }\n  }\n": types.ImportTemplateUpdateDocument,
    "\n  mutation ExportTemplateCreate($input: ExportTemplateCreateInput!) {\n    saved: exportTemplateCreate(input: $input) {\n      userErrors {\n        message\n      }\n    }\n  }\n": types.ExportTemplateCreateDocument,
    "\n  mutation ExportTemplateUpdate($id: ID!, $input: ExportTemplateUpdateInput!) {\n    saved: exportTemplateUpdate(id: $id, input: $input) {\n      userErrors {\n        message\n      }\n    }\n  }\n": types.ExportTemplateUpdateDocument,
    "\n  fragment Publication on PublishReport {\n    category\n    categoryCreated\n    version\n    maturity\n    status\n    rollout\n    required\n    audience\n    availableToLapsed\n    scheduledFor\n    changed\n    prunedVersions\n    files {\n      filename\n      size\n      sha256\n      effect\n      manifest {\n        type\n        element\n        folder\n        client\n        version\n        name\n      }\n      stream {\n        alias\n        source\n        xmlUrl\n        manifestSnippet\n      }\n      environments\n      environmentsSource\n      accessLevel\n      accessLevelSource\n      inheritedFrom\n      public\n      downloadUrl\n    }\n  }\n": types.PublicationFragmentDoc,
    "\n  mutation PackagePublish($input: PackagePublishInput!, $confirm: Boolean) {\n    packagePublish(input: $input, confirm: $confirm) {\n      report {\n        ...Publication\n      }\n      userErrors {\n        ...FullError\n      }\n      warnings {\n        ...FullWarning\n      }\n    }\n  }\n": types.PackagePublishDocument,
};

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment FullError on UserError {\n    code\n    field\n    message\n  }\n"): typeof import('./graphql.js').FullErrorFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment FullWarning on Warning {\n    code\n    message\n  }\n"): typeof import('./graphql.js').FullWarningFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query SomeAliases {\n    category: categories(first: 20) {\n      totalCount\n      nodes {\n        alias\n      }\n    }\n    stream: updateStreams(first: 20) {\n      totalCount\n      nodes {\n        alias\n      }\n    }\n  }\n"): typeof import('./graphql.js').SomeAliasesDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query StoredItems($after: String) {\n    apiTokens(first: 0) {\n      totalCount\n    }\n    items(after: $after) {\n      nodes {\n        url\n        sha256\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n"): typeof import('./graphql.js').StoredItemsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation AccessLevelCreate($input: AccessLevelCreateInput!) {\n    accessLevelCreate(input: $input) {\n      accessLevel {\n        id\n        alias\n        title\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n"): typeof import('./graphql.js').AccessLevelCreateDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query StreamToCheck($alias: String!) {\n    updateStream(alias: $alias) {\n      id\n    }\n  }\n"): typeof import('./graphql.js').StreamToCheckDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query UpdateCheck($input: UpdateCheckInput!) {\n    updateCheck(input: $input) {\n      offered {\n        version\n        maturity\n        filename\n        downloadUrl\n      }\n      skipped {\n        version\n        reason\n        message\n      }\n      download {\n        allowed\n        refusal\n        guard\n        accessLevel\n        sitesUsed\n        maxSites\n        message\n      }\n    }\n  }\n"): typeof import('./graphql.js').UpdateCheckDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query PublicUrl {\n    publicUrl\n  }\n"): typeof import('./graphql.js').PublicUrlDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query CustomerWithEmail($email: String!) {\n    customer(email: $email) {\n      id\n    }\n  }\n"): typeof import('./graphql.js').CustomerWithEmailDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query CustomerWithKey($key: String!) {\n    downloadId(key: $key) {\n      customer {\n        id\n      }\n    }\n  }\n"): typeof import('./graphql.js').CustomerWithKeyDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query CustomerForSupport($id: ID!) {\n    customer(id: $id) {\n      email\n      name\n      blocked\n      downloadIds(first: 20, orderBy: { field: CREATED_AT, direction: DESC }) {\n        totalCount\n        nodes {\n          id\n          key\n          label\n          primary\n          enabled\n          replacedAt\n          lastUsedAt\n          accessLevel {\n            alias\n          }\n        }\n      }\n      entitlements(first: 20, orderBy: { field: EXPIRES_AT, direction: DESC }) {\n        totalCount\n        nodes {\n          accessLevel {\n            alias\n          }\n          status\n          revokedReason\n          startsAt\n          expiresAt\n          maxSites\n          source\n          externalId\n        }\n      }\n      siteLimits {\n        accessLevel {\n          alias\n        }\n        sitesUsed\n        maxSites\n      }\n      sites(first: 20, orderBy: { field: LAST_SEEN_AT, direction: DESC }) {\n        totalCount\n        nodes {\n          id\n          name\n          place\n          joomla\n          firstSeenAt\n          lastSeenAt\n          installations {\n            stream\n            version\n          }\n        }\n      }\n    }\n  }\n"): typeof import('./graphql.js').CustomerForSupportDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query CustomerTraffic($id: ID!) {\n    suspectKeys(filter: { customerId: $id }) {\n      nodes {\n        downloadId {\n          id\n        }\n        newNetworks\n        newSites\n      }\n    }\n    downloads(first: 10, filter: { customerId: $id }) {\n      totalCount\n      nodes {\n        at\n        outcome\n        reason\n        filename\n        site\n        address\n      }\n    }\n  }\n"): typeof import('./graphql.js').CustomerTrafficDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Doctor {\n    catalogueProblems {\n      code\n      message\n      params\n    }\n  }\n"): typeof import('./graphql.js').DoctorDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation EnvironmentAssign($input: EnvironmentAssignmentInput!, $confirm: Boolean) {\n    change: environmentAssign(input: $input, confirm: $confirm) {\n      ...EnvironmentChange\n    }\n  }\n"): typeof import('./graphql.js').EnvironmentAssignDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation EnvironmentUnassign($input: EnvironmentAssignmentInput!, $confirm: Boolean) {\n    change: environmentUnassign(input: $input, confirm: $confirm) {\n      ...EnvironmentChange\n    }\n  }\n"): typeof import('./graphql.js').EnvironmentUnassignDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment EnvironmentChange on EnvironmentAssignmentPayload {\n    itemCount\n    itemDefaultCount\n    userErrors {\n      ...FullError\n    }\n    warnings {\n      ...FullWarning\n    }\n  }\n"): typeof import('./graphql.js').EnvironmentChangeFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation GoLive {\n    restoreHoldLift {\n      lifted\n    }\n  }\n"): typeof import('./graphql.js').GoLiveDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation JoomlaFeedImport($input: JoomlaFeedImportInput!, $confirm: Boolean) {\n    joomlaFeedImport(input: $input, confirm: $confirm) {\n      report {\n        streams {\n          alias\n          extension\n          xmlUrl\n        }\n        created {\n          ...JoomlaFeedCounts\n        }\n        updated {\n          ...JoomlaFeedCounts\n        }\n      }\n      userErrors {\n        ...FullError\n      }\n      warnings {\n        ...FullWarning\n      }\n    }\n  }\n"): typeof import('./graphql.js').JoomlaFeedImportDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment JoomlaFeedCounts on JoomlaFeedImportCounts {\n    categories\n    updateStreams\n    releases\n    items\n  }\n"): typeof import('./graphql.js').JoomlaFeedCountsFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query ReleaseWithFiles($category: String!, $version: String!) {\n    category(alias: $category) {\n      id\n    }\n    release(category: $category, version: $version) {\n      id\n      status\n      items {\n        id\n        filename\n      }\n    }\n  }\n"): typeof import('./graphql.js').ReleaseWithFilesDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ReleasePublish($id: ID!, $confirm: Boolean) {\n    change: releasePublish(id: $id, confirm: $confirm) {\n      ...ReleaseChange\n    }\n  }\n"): typeof import('./graphql.js').ReleasePublishDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ReleaseYank($id: ID!, $confirm: Boolean) {\n    change: releaseYank(id: $id, confirm: $confirm) {\n      ...ReleaseChange\n    }\n  }\n"): typeof import('./graphql.js').ReleaseYankDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ReleaseChange on ReleasePayload {\n    release {\n      version\n      status\n      releasedAt\n      pageUrl\n    }\n    userErrors {\n      ...FullError\n    }\n    warnings {\n      ...FullWarning\n    }\n  }\n"): typeof import('./graphql.js').ReleaseChangeFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ItemSwitch($id: ID!, $published: Boolean!, $confirm: Boolean) {\n    change: itemUpdate(id: $id, input: { published: $published }, confirm: $confirm) {\n      item {\n        filename\n        published\n      }\n      userErrors {\n        ...FullError\n      }\n      warnings {\n        ...FullWarning\n      }\n    }\n  }\n"): typeof import('./graphql.js').ItemSwitchDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query ReleaseToRollOut($category: String!, $version: String!) {\n    category(alias: $category) {\n      id\n    }\n    release(category: $category, version: $version) {\n      id\n      rollout\n    }\n  }\n"): typeof import('./graphql.js').ReleaseToRollOutDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ReleaseRollout($id: ID!, $rollout: Int!) {\n    change: releaseUpdate(id: $id, input: { rollout: $rollout }) {\n      ...ReleaseChange\n      release {\n        rollout\n      }\n    }\n  }\n"): typeof import('./graphql.js').ReleaseRolloutDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Token on ApiToken {\n    id\n    name\n    roles\n    categoryIds\n    createdAt\n    expiresAt\n    revokedAt\n    lastUsedAt\n  }\n"): typeof import('./graphql.js').TokenFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation TokenCreate($input: ApiTokenCreateInput!) {\n    apiTokenCreate(input: $input) {\n      secret\n      apiToken {\n        ...Token\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n"): typeof import('./graphql.js').TokenCreateDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation TokenRevoke($id: ID!) {\n    apiTokenRevoke(id: $id) {\n      apiToken {\n        ...Token\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n"): typeof import('./graphql.js').TokenRevokeDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Tokens($after: String) {\n    apiTokens(after: $after) {\n      nodes {\n        ...Token\n      }\n      pageInfo {\n        hasNextPage\n        endCursor\n      }\n    }\n  }\n"): typeof import('./graphql.js').TokensDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query TokenCategory($alias: String!) {\n    category(alias: $alias) {\n      id\n    }\n  }\n"): typeof import('./graphql.js').TokenCategoryDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation Export($input: CatalogueExportInput!) {\n    catalogueExport(input: $input) {\n      export {\n        filename\n        size\n        rowCount\n        text\n        url\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n"): typeof import('./graphql.js').ExportDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ImportStart($input: CatalogueImportInput!, $confirm: Boolean) {\n    catalogueImport(input: $input, confirm: $confirm) {\n      importRun {\n        id\n      }\n      userErrors {\n        ...FullError\n      }\n    }\n  }\n"): typeof import('./graphql.js').ImportStartDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query ImportProgress($id: ID!) {\n    importRun(id: $id) {\n      status\n      percentDone\n      counts {\n        rows\n      }\n    }\n  }\n"): typeof import('./graphql.js').ImportProgressDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ImportLines on ImportEntryConnection {\n    totalCount\n    nodes {\n      row\n      column\n      value\n      code\n      message\n    }\n  }\n"): typeof import('./graphql.js').ImportLinesFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query ImportReport($id: ID!) {\n    importRun(id: $id) {\n      id\n      status\n      dryRun\n      failureReason\n      needsConfirmation\n      reading {\n        encoding\n        dateOrder\n        decimalSeparator\n      }\n      counts {\n        rows\n        added\n        updated\n        unchanged\n        skipped\n        rejected\n        revoked\n        createdMissing\n      }\n      preview {\n        row\n        outcome\n        values {\n          field\n          value\n        }\n      }\n      problems(first: 100) {\n        ...ImportLines\n      }\n      warnings(first: 100) {\n        ...ImportLines\n      }\n      revoked: log(first: 100, filter: { outcome: REVOKED }) {\n        ...ImportLines\n      }\n    }\n  }\n"): typeof import('./graphql.js').ImportReportDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query TemplatesNamed($name: String!) {\n    importTemplate(name: $name) {\n      id\n    }\n    exportTemplate(name: $name) {\n      id\n    }\n  }\n"): typeof import('./graphql.js').TemplatesNamedDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ImportTemplateCreate($input: ImportTemplateCreateInput!) {\n    saved: importTemplateCreate(input: $input) {\n      userErrors {\n        message\n      }\n    }\n  }\n"): typeof import('./graphql.js').ImportTemplateCreateDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ImportTemplateUpdate($id: ID!, $input: ImportTemplateUpdateInput!) {\n    saved: importTemplateUpdate(id: $id, input: $input) {\n      userErrors {\n        message\n      }\n    }\n  }\n"): typeof import('./graphql.js').ImportTemplateUpdateDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ExportTemplateCreate($input: ExportTemplateCreateInput!) {\n    saved: exportTemplateCreate(input: $input) {\n      userErrors {\n        message\n      }\n    }\n  }\n"): typeof import('./graphql.js').ExportTemplateCreateDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ExportTemplateUpdate($id: ID!, $input: ExportTemplateUpdateInput!) {\n    saved: exportTemplateUpdate(id: $id, input: $input) {\n      userErrors {\n        message\n      }\n    }\n  }\n"): typeof import('./graphql.js').ExportTemplateUpdateDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Publication on PublishReport {\n    category\n    categoryCreated\n    version\n    maturity\n    status\n    rollout\n    required\n    audience\n    availableToLapsed\n    scheduledFor\n    changed\n    prunedVersions\n    files {\n      filename\n      size\n      sha256\n      effect\n      manifest {\n        type\n        element\n        folder\n        client\n        version\n        name\n      }\n      stream {\n        alias\n        source\n        xmlUrl\n        manifestSnippet\n      }\n      environments\n      environmentsSource\n      accessLevel\n      accessLevelSource\n      inheritedFrom\n      public\n      downloadUrl\n    }\n  }\n"): typeof import('./graphql.js').PublicationFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation PackagePublish($input: PackagePublishInput!, $confirm: Boolean) {\n    packagePublish(input: $input, confirm: $confirm) {\n      report {\n        ...Publication\n      }\n      userErrors {\n        ...FullError\n      }\n      warnings {\n        ...FullWarning\n      }\n    }\n  }\n"): typeof import('./graphql.js').PackagePublishDocument;


export function graphql(source: string) {
  return (documents as any)[source] ?? {};
}
