/* eslint-disable */
import * as types from './graphql.js';
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';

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
    "\n  fragment Error on UserError {\n    code\n    field\n    message\n    params\n  }\n": typeof types.ErrorFragmentDoc,
    "\n  fragment Paging on PageInfo {\n    hasNextPage\n    endCursor\n  }\n": typeof types.PagingFragmentDoc,
    "\n  query Viewer {\n    viewer {\n      name\n      roles\n      categoryIds\n    }\n  }\n": typeof types.ViewerDocument,
    "\n  fragment AccessLevelRow on AccessLevel {\n    id\n    revision\n    alias\n    title\n    includes {\n      alias\n      title\n    }\n  }\n": typeof types.AccessLevelRowFragmentDoc,
    "\n  fragment CategoryRow on Category {\n    id\n    revision\n    title\n    alias\n    description\n    published\n    supported\n    ordering\n    pageUrl\n    custom\n    accessLevel {\n      alias\n      title\n    }\n    showLinksWithoutAccess\n    noAccessUrl\n    bleedingEdge\n    keepReleases\n    keepDays\n    releases(first: 1) {\n      totalCount\n    }\n    updateStreams(first: 1) {\n      totalCount\n    }\n  }\n": typeof types.CategoryRowFragmentDoc,
    "\n  query Category($id: ID!) {\n    record: category(id: $id) {\n      ...CategoryRow\n    }\n  }\n": typeof types.CategoryDocument,
    "\n  fragment CategoryChoiceRow on Category {\n    id\n    alias\n    title\n  }\n": typeof types.CategoryChoiceRowFragmentDoc,
    "\n  fragment AccessLevelChoiceRow on AccessLevel {\n    alias\n    title\n  }\n": typeof types.AccessLevelChoiceRowFragmentDoc,
    "\n  fragment EnvironmentChoiceRow on Environment {\n    key\n  }\n": typeof types.EnvironmentChoiceRowFragmentDoc,
    "\n  fragment UpdateStreamChoiceRow on UpdateStream {\n    id\n    alias\n    name\n    category {\n      id\n      alias\n    }\n  }\n": typeof types.UpdateStreamChoiceRowFragmentDoc,
    "\n  fragment EnvironmentRow on Environment {\n    id\n    revision\n    key\n    title\n  }\n": typeof types.EnvironmentRowFragmentDoc,
    "\n  fragment ItemDefaultRow on ItemDefault {\n    id\n    revision\n    pattern\n    ordering\n    title\n    description\n    noAccessUrl\n    showLinksWithoutAccess\n    environments {\n      key\n    }\n    accessLevel {\n      alias\n      title\n    }\n  }\n": typeof types.ItemDefaultRowFragmentDoc,
    "\n  fragment ItemRow on Item {\n    id\n    revision\n    filename\n    title\n    description\n    url\n    stored\n    size\n    published\n    ordering\n    downloadUrl\n    downloadCount\n    custom\n    sha256\n    sha384\n    sha512\n    sha1\n    md5\n    streamId\n    excludedFromStreams\n    givenAway\n    freeFromNowOn\n    showLinksWithoutAccess\n    noAccessUrl\n    accessLevel {\n      alias\n      title\n    }\n    environments {\n      key\n    }\n    release {\n      id\n      version\n      status\n      category {\n        id\n        alias\n        title\n      }\n    }\n    updateStreams {\n      alias\n    }\n  }\n": typeof types.ItemRowFragmentDoc,
    "\n  query Release($id: ID!) {\n    record: release(id: $id) {\n      ...ReleaseRow\n    }\n  }\n": typeof types.ReleaseDocument,
    "\n  fragment ReleaseStatus on Release {\n    status\n    scheduled\n    releasedAt\n    securityLevel\n    rollout\n    required\n    audience\n  }\n": typeof types.ReleaseStatusFragmentDoc,
    "\n  fragment ReleaseRow on Release {\n    ...ReleaseStatus\n    id\n    revision\n    version\n    maturity\n    notes\n    notesSource\n    notesFormat\n    pageUrl\n    custom\n    changelog {\n      kind\n      text\n    }\n    category {\n      id\n      alias\n      title\n    }\n    accessLevel {\n      alias\n      title\n    }\n    availableToLapsed\n    showLinksWithoutAccess\n    noAccessUrl\n    items {\n      downloadCount\n    }\n  }\n": typeof types.ReleaseRowFragmentDoc,
    "\n  query ReleaseCiRuns($id: ID!) {\n    release(id: $id) {\n      ciRuns {\n        repository\n        commit\n        ref\n        runId\n        url\n        at\n      }\n    }\n  }\n": typeof types.ReleaseCiRunsDocument,
    "\n  query CiJob($provider: CiProvider!, $categoryId: ID) {\n    ciJob(provider: $provider, categoryId: $categoryId) {\n      path\n      text\n    }\n  }\n": typeof types.CiJobDocument,
    "\n  fragment TrustedPublisherRow on TrustedPublisher {\n    id\n    revision\n    provider\n    issuer\n    repository\n    repositoryId\n    ownerId\n    workflow\n    environment\n    refPattern\n    lastUsedAt\n    category {\n      id\n      title\n    }\n  }\n": typeof types.TrustedPublisherRowFragmentDoc,
    "\n  query CustomerChoices($search: String) {\n    customers(first: 7, filter: { search: $search }) {\n      nodes {\n        id\n        email\n      }\n    }\n  }\n": typeof types.CustomerChoicesDocument,
    "\n  query Customer($id: ID!) {\n    record: customer(id: $id) {\n      ...CustomerRow\n      primaryDownloadId {\n        key\n      }\n    }\n  }\n": typeof types.CustomerDocument,
    "\n  fragment CustomerRow on Customer {\n    id\n    revision\n    email\n    name\n    externalId\n    sourceIds\n    source\n    otherEmails\n    blocked\n    language\n    createdAt\n    custom\n    entitlements(first: 10, filter: { status: ACTIVE }) {\n      nodes {\n        accessLevel {\n          title\n        }\n      }\n    }\n  }\n": typeof types.CustomerRowFragmentDoc,
    "\n  fragment DownloadIdRow on DownloadId {\n    id\n    revision\n    key\n    label\n    primary\n    enabled\n    replacedAt\n    lastUsedAt\n    custom\n    accessLevel {\n      alias\n      title\n    }\n    customer {\n      id\n      email\n    }\n  }\n": typeof types.DownloadIdRowFragmentDoc,
    "\n  mutation RegenerateKey($id: ID!) {\n    payload: downloadIdRegenerate(id: $id) {\n      downloadId {\n        key\n      }\n      userErrors {\n        ...Error\n      }\n    }\n  }\n": typeof types.RegenerateKeyDocument,
    "\n  fragment DownloadRow on Download {\n    id\n    at\n    outcome\n    reason\n    filename\n    address\n    userAgent\n    site\n    customer {\n      id\n      email\n    }\n    downloadId {\n      label\n      primary\n    }\n  }\n": typeof types.DownloadRowFragmentDoc,
    "\n  fragment EntitlementRow on Entitlement {\n    id\n    revision\n    status\n    startsAt\n    expiresAt\n    renews\n    externalId\n    source\n    revokedAt\n    revokedReason\n    keepsPastReleases\n    maxSites\n    accessLevel {\n      alias\n      title\n    }\n    customer {\n      id\n      email\n    }\n  }\n": typeof types.EntitlementRowFragmentDoc,
    "\n  query CustomerHoldings($id: ID!) {\n    entitlements(first: 1, filter: { customerId: $id }) {\n      totalCount\n    }\n    downloadIds(first: 1, filter: { customerId: $id }) {\n      totalCount\n    }\n    downloads(first: 1, filter: { customerId: $id }) {\n      totalCount\n    }\n  }\n": typeof types.CustomerHoldingsDocument,
    "\n  mutation MergeCustomer($id: ID!, $intoId: ID!) {\n    payload: customerMerge(id: $id, intoId: $intoId) {\n      customer {\n        email\n      }\n      userErrors {\n        ...Error\n      }\n    }\n  }\n": typeof types.MergeCustomerDocument,
    "\n  query CatalogueProblems {\n    catalogueProblems {\n      message\n      category {\n        id\n        title\n      }\n      release {\n        id\n        version\n      }\n      updateStream {\n        id\n        alias\n      }\n    }\n  }\n": typeof types.CatalogueProblemsDocument,
    "\n  query AnyRelease {\n    releases(first: 1) {\n      nodes {\n        id\n      }\n    }\n  }\n": typeof types.AnyReleaseDocument,
    "\n  query Statistics($from: Date, $to: Date, $categoryId: ID) {\n    byDay: downloadStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [DAY, OUTCOME]) {\n      day\n      outcome\n      count\n    }\n    byOutcome: downloadStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [OUTCOME]) {\n      outcome\n      count\n    }\n    byJoomla: updateCheckStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [JOOMLA]) {\n      joomla\n      count\n    }\n    byStream: updateCheckStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [STREAM]) {\n      updateStream {\n        id\n        name\n      }\n      count\n    }\n    releases(first: 1, filter: { categoryId: $categoryId, status: PUBLISHED }) {\n      totalCount\n    }\n  }\n": typeof types.StatisticsDocument,
    "\n  query FailingJobs {\n    jobs(filter: { failing: true }) {\n      totalCount\n    }\n  }\n": typeof types.FailingJobsDocument,
    "\n  query RestoreHold {\n    restoreHold {\n      backupCreatedAt\n    }\n  }\n": typeof types.RestoreHoldDocument,
    "\n  mutation LiftRestoreHold {\n    payload: restoreHoldLift {\n      userErrors {\n        ...Error\n      }\n    }\n  }\n": typeof types.LiftRestoreHoldDocument,
    "\n  query VersionsInUse($categoryId: ID) {\n    versionsInUse(categoryId: $categoryId) {\n      updateStream {\n        id\n        name\n        alias\n      }\n      extension {\n        version\n        sites\n        updateChecks\n      }\n      joomla {\n        version\n        sites\n        updateChecks\n      }\n    }\n  }\n": typeof types.VersionsInUseDocument,
    "\n    # Ctrl+Enter runs it.\n    query Catalogue {\n      categories(first: 10) {\n        nodes {\n          title\n          releases(first: 3) {\n            totalCount\n            nodes {\n              version\n              status\n              items {\n                filename\n                downloadCount\n              }\n            }\n          }\n        }\n      }\n    }\n  ": typeof types.CatalogueDocument,
    "\n    # Put in the alias of a stream.\n    query CheckForUpdate {\n      updateCheck(input: { stream: \"example\", joomla: \"5.2.1\", php: \"8.2.0\", installed: \"1.0.0\" }) {\n        offered {\n          version\n        }\n        skipped {\n          version\n          reason\n        }\n      }\n    }\n  ": typeof types.CheckForUpdateDocument,
    "\n    # What a shop sends after a sale.\n    mutation RecordSale {\n      saleRecord(\n        input: {\n          customer: { email: \"buyer@example.com\" }\n          entitlement: { accessLevel: \"pro\", externalId: \"order-1001\", expiresAt: \"2035-12-31\" }\n        }\n      ) {\n        downloadId {\n          key\n        }\n        entitlement {\n          status\n        }\n        userErrors {\n          field\n          message\n        }\n      }\n    }\n  ": typeof types.RecordSaleDocument,
    "\n    # The last 30 days.\n    query JoomlaVersions {\n      updateCheckStatistics(groupBy: [JOOMLA]) {\n        joomla\n        count\n      }\n    }\n  ": typeof types.JoomlaVersionsDocument,
    "\n  fragment Control on FieldControl {\n    kind\n    options\n    min\n    max\n    step\n    placeholder\n  }\n": typeof types.ControlFragmentDoc,
    "\n  query CustomFields($kind: RecordKind) {\n    fieldDefinitions(first: 100, filter: { recordKind: $kind }) {\n      nodes {\n        key\n        label\n        description\n        required\n        defaultValue\n        control {\n          ...Control\n        }\n      }\n    }\n  }\n": typeof types.CustomFieldsDocument,
    "\n  fragment FieldDefinitionRow on FieldDefinition {\n    id\n    revision\n    recordKind\n    key\n    label\n    description\n    type\n    parameters\n    defaultValue\n    required\n    public\n    searchable\n    ordering\n    control {\n      ...Control\n    }\n  }\n": typeof types.FieldDefinitionRowFragmentDoc,
    "\n  query FieldTypes {\n    fieldTypes {\n      name\n      label\n      description\n      recordKinds\n      parameters {\n        name\n        label\n        description\n        defaultValue\n        control {\n          ...Control\n        }\n      }\n    }\n  }\n": typeof types.FieldTypesDocument,
    "\n  query ExistingRelease($category: String, $version: String) {\n    release(category: $category, version: $version) {\n      version\n      status\n      scheduled\n      releasedAt\n      maturity\n      securityLevel\n      rollout\n      required\n      audience\n      notes\n      changelog {\n        kind\n      }\n      category {\n        title\n      }\n      items {\n        filename\n      }\n    }\n  }\n": typeof types.ExistingReleaseDocument,
    "\n  mutation Publish($input: PackagePublishInput!, $confirm: Boolean) {\n    payload: packagePublish(input: $input, confirm: $confirm) {\n      release {\n        id\n        pageUrl\n        scheduled\n        releasedAt\n        category {\n          title\n        }\n      }\n      report {\n        category\n        categoryCreated\n        version\n        maturity\n        status\n        changed\n        prunedVersions\n        files {\n          filename\n          effect\n          public\n          accessLevel\n          accessLevelSource\n          environments\n          environmentsSource\n          inheritedFrom\n          downloadUrl\n          stream {\n            alias\n            source\n            manifestSnippet\n          }\n          manifest {\n            name\n            type\n            element\n            folder\n            client\n            version\n            updateServers {\n              url\n            }\n            downloadKey {\n              prefix\n            }\n            children {\n              file\n            }\n          }\n        }\n      }\n      userErrors {\n        ...Error\n      }\n      warnings {\n        message\n        params\n      }\n    }\n  }\n": typeof types.PublishDocument,
    "\n  fragment AuditEntryRow on AuditEntry {\n    id\n    at\n    action\n    label\n    tokenName\n    changes {\n      field\n      from\n      to\n    }\n  }\n": typeof types.AuditEntryRowFragmentDoc,
    "\n  fragment JobRow on Job {\n    id\n    kind\n    repeats\n    running\n    runAt\n    failures\n    lastError\n  }\n": typeof types.JobRowFragmentDoc,
    "\n  query MailSettings {\n    mailSettings {\n      from\n      welcome\n      lostDownloadId\n      reminder\n    }\n  }\n": typeof types.MailSettingsDocument,
    "\n  query Settings {\n    settings {\n      ...SettingsValues\n    }\n  }\n": typeof types.SettingsDocument,
    "\n  mutation SaveSettings($input: SettingsUpdateInput!, $revision: Int) {\n    payload: settingsUpdate(input: $input, revision: $revision) {\n      settings {\n        ...SettingsValues\n      }\n      userErrors {\n        ...Error\n      }\n    }\n  }\n": typeof types.SaveSettingsDocument,
    "\n  fragment SettingsValues on Settings {\n    revision\n    name\n    description\n    renewalUrl\n    languages\n    availableLanguages\n    stagingHosts\n  }\n": typeof types.SettingsValuesFragmentDoc,
    "\n  fragment ApiTokenRow on ApiToken {\n    id\n    revision\n    name\n    roles\n    categoryIds\n    expiresAt\n    revokedAt\n    lastUsedAt\n  }\n": typeof types.ApiTokenRowFragmentDoc,
    "\n  query TokenCheck {\n    viewer {\n      name\n    }\n  }\n": typeof types.TokenCheckDocument,
    "\n  fragment ShopEventRow on ShopEvent {\n    id\n    type\n    receivedAt\n    status\n    note\n    about\n    canReplay\n    unmappedProducts {\n      externalId\n      title\n    }\n    shop {\n      id\n      alias\n      kind\n    }\n  }\n": typeof types.ShopEventRowFragmentDoc,
    "\n  fragment JoomlaPluginOfShop on JoomlaShopPlugin {\n    filename\n    base64\n    menuLink\n  }\n": typeof types.JoomlaPluginOfShopFragmentDoc,
    "\n  fragment ProductOfShop on ShopProduct {\n    externalId\n    accessLevel\n    days\n    forLife\n    maxSites\n  }\n": typeof types.ProductOfShopFragmentDoc,
    "\n  query ShopProducts($id: ID!) {\n    shop(id: $id) {\n      revision\n      products {\n        ...ProductOfShop\n      }\n    }\n  }\n": typeof types.ShopProductsDocument,
    "\n  query Shop($id: ID!) {\n    record: shop(id: $id) {\n      ...ShopRow\n      eventsUrl\n      joomlaPlugin {\n        ...JoomlaPluginOfShop\n      }\n      source\n      formerSecretExpiresAt\n      products {\n        ...ProductOfShop\n      }\n    }\n  }\n": typeof types.ShopDocument,
    "\n  fragment ShopRow on Shop {\n    id\n    revision\n    alias\n    kind\n    hasSecret\n    testMode\n    earlierSource\n    latest: shopEvents(first: 1) {\n      totalCount\n      nodes {\n        receivedAt\n      }\n    }\n    open: shopEvents(first: 0, filter: { open: true }) {\n      totalCount\n    }\n  }\n": typeof types.ShopRowFragmentDoc,
    "\n  fragment SuspectKeyRow on SuspectKey {\n    id\n    lastSeenAt\n    newNetworks\n    newSites\n    usualNetworks\n    usualSites\n    maxSites\n    origins {\n      kind\n      name\n    }\n    downloadId {\n      ...DownloadIdRow\n    }\n  }\n": typeof types.SuspectKeyRowFragmentDoc,
    "\n  query SuspectKeyCount {\n    suspectKeys(first: 0) {\n      totalCount\n    }\n  }\n": typeof types.SuspectKeyCountDocument,
    "\n  fragment SiteRow on Site {\n    id\n    name\n    place\n    joomla\n    firstSeenAt\n    lastSeenAt\n    installations {\n      name\n      version\n    }\n    customer {\n      id\n      email\n    }\n    downloadId {\n      label\n      primary\n    }\n  }\n": typeof types.SiteRowFragmentDoc,
    "\n  query SiteLimits($id: ID!) {\n    customer(id: $id) {\n      siteLimits {\n        accessLevel {\n          title\n        }\n        sitesUsed\n        maxSites\n      }\n    }\n  }\n": typeof types.SiteLimitsDocument,
    "\n  fragment StreamItem on Item {\n    id\n    filename\n    streamId\n    excludedFromStreams\n    release {\n      id\n      ...ReleaseStatus\n    }\n  }\n": typeof types.StreamItemFragmentDoc,
    "\n  query StreamItems($id: ID!, $pattern: String) {\n    updateStream(id: $id) {\n      pinned: items(first: 1, filter: { streamId: $id }) {\n        totalCount\n      }\n      items(first: 10, pattern: $pattern, orderBy: { field: CREATED_AT, direction: DESC }) {\n        totalCount\n        nodes {\n          ...StreamItem\n        }\n      }\n    }\n  }\n": typeof types.StreamItemsDocument,
    "\n  query Stream($id: ID!) {\n    record: updateStream(id: $id) {\n      ...UpdateStreamRow\n      formerAliases\n      manifestSnippet\n      snippetWithVersion: manifestSnippet(installed: \"VERSION\")\n      iniUrl\n      jsonUrl\n      changelogUrl\n      downloadUrl\n    }\n  }\n": typeof types.StreamDocument,
    "\n  fragment UpdateStreamRow on UpdateStream {\n    id\n    revision\n    name\n    alias\n    pattern\n    type\n    element\n    folder\n    client\n    enabled\n    listed\n    xmlUrl\n    category {\n      id\n      title\n    }\n  }\n": typeof types.UpdateStreamRowFragmentDoc,
    "\n  query UpdateCheck($input: UpdateCheckInput!) {\n    updateCheck(input: $input) {\n      offered {\n        version\n        filename\n      }\n      download {\n        allowed\n        message\n      }\n      skipped {\n        version\n        reason\n        message\n      }\n    }\n  }\n": typeof types.UpdateCheckDocument,
    "\n  query TransferFields($entity: TransferEntity!) {\n    transferFields(entity: $entity) {\n      name\n      key\n      importable\n      exportable\n      exportedByDefault\n    }\n  }\n": typeof types.TransferFieldsDocument,
    "\n  fragment ExportTemplateRow on ExportTemplate {\n    id\n    name\n    entity\n    options {\n      format\n      delimiter\n      textDelimiter\n      encoding\n      header\n      dateOrder\n      groupBy\n      customXml {\n        header\n        body\n        footer\n      }\n      columns {\n        field\n        name\n        default\n        required\n      }\n      filters {\n        field\n        operator\n        value\n      }\n      sortBy {\n        field\n        direction\n      }\n      replacements {\n        field\n        find\n        replace\n        regex\n      }\n    }\n  }\n": typeof types.ExportTemplateRowFragmentDoc,
    "\n  mutation ExportFile($input: CatalogueExportInput!) {\n    payload: catalogueExport(input: $input) {\n      export {\n        filename\n        contentType\n        size\n        rowCount\n        text\n        url\n      }\n      userErrors {\n        ...Error\n      }\n      warnings {\n        message\n        params\n      }\n    }\n  }\n": typeof types.ExportFileDocument,
    "\n  query ImportFile($input: ImportFileInput!) {\n    importFile(input: $input) {\n      format\n      encoding\n      delimiter\n      textDelimiter\n      sheet\n      userErrors {\n        ...Error\n      }\n      columns {\n        position\n        name\n        samples\n        field\n        skipped\n        suggestion\n      }\n    }\n  }\n": typeof types.ImportFileDocument,
    "\n  query ImportFileReading($input: ImportFileInput!) {\n    importFile(input: $input) {\n      reading {\n        encoding\n        dateOrder\n        decimalSeparator\n      }\n    }\n  }\n": typeof types.ImportFileReadingDocument,
    "\n  fragment ImportRunRow on ImportRun {\n    id\n    entity\n    filename\n    status\n    dryRun\n    startedAt\n    tokenName\n    counts {\n      rows\n      rejected\n    }\n  }\n": typeof types.ImportRunRowFragmentDoc,
    "\n  fragment ImportTemplateRow on ImportTemplate {\n    id\n    name\n    entity\n    options {\n      format\n      delimiter\n      textDelimiter\n      encoding\n      sheet\n      header\n      blueprint\n      dateOrder\n      decimalSeparator\n      versionsAsShown\n      source\n      zeroEnd\n      statuses {\n        word\n        means\n      }\n      matchOn\n      addNew\n      overwriteExisting\n      createMissing\n      revokeMissing\n      takeOverFromArs\n      skipInvalid\n      skipUnknownColumns\n      detailedLog\n      columns {\n        name\n        position\n        field\n        skip\n      }\n      defaults {\n        field\n        value\n      }\n      replacements {\n        field\n        find\n        replace\n        regex\n      }\n    }\n  }\n": typeof types.ImportTemplateRowFragmentDoc,
    "\n  fragment Entries on ImportEntryConnection {\n    totalCount\n    pageInfo {\n      ...Paging\n    }\n    nodes {\n      row\n      column\n      value\n      message\n      params\n      outcome\n    }\n  }\n": typeof types.EntriesFragmentDoc,
    "\n    query ImportProblems($id: ID!, $first: Int, $after: String) {\n      importRun(id: $id) {\n        list: problems(first: $first, after: $after) {\n          ...Entries\n        }\n      }\n    }\n  ": typeof types.ImportProblemsDocument,
    "\n    query ImportWarnings($id: ID!, $first: Int, $after: String) {\n      importRun(id: $id) {\n        list: warnings(first: $first, after: $after) {\n          ...Entries\n        }\n      }\n    }\n  ": typeof types.ImportWarningsDocument,
    "\n    query ImportLog($id: ID!, $first: Int, $after: String) {\n      importRun(id: $id) {\n        list: log(first: $first, after: $after) {\n          ...Entries\n        }\n      }\n    }\n  ": typeof types.ImportLogDocument,
    "\n  query ImportProgress($id: ID!) {\n    importRun(id: $id) {\n      status\n      percentDone\n      counts {\n        rows\n      }\n    }\n  }\n": typeof types.ImportProgressDocument,
    "\n  query ImportResult($id: ID!) {\n    importRun(id: $id) {\n      status\n      dryRun\n      failureReason\n      failureParams\n      needsConfirmation\n      reading {\n        encoding\n        dateOrder\n        decimalSeparator\n      }\n      counts {\n        rows\n        added\n        updated\n        unchanged\n        skipped\n        rejected\n        revoked\n        createdMissing\n      }\n      preview {\n        row\n        outcome\n        values {\n          field\n          value\n        }\n      }\n    }\n  }\n": typeof types.ImportResultDocument,
    "\n  fragment WebhookDeliveryRow on WebhookDelivery {\n    id\n    type\n    messageId\n    status\n    createdAt\n    tries\n    nextTryAt\n    responseStatus\n    error\n  }\n": typeof types.WebhookDeliveryRowFragmentDoc,
    "\n  query WebhookDelivery($id: ID!) {\n    webhookDelivery(id: $id) {\n      ...WebhookDeliveryRow\n      lastTriedAt\n      body\n      responseBody\n    }\n  }\n": typeof types.WebhookDeliveryDocument,
    "\n  query Webhook($id: ID!) {\n    record: webhook(id: $id) {\n      ...WebhookRow\n    }\n  }\n": typeof types.WebhookDocument,
    "\n  fragment WebhookRow on Webhook {\n    id\n    revision\n    url\n    description\n    events\n    enabled\n    webhookDeliveries(first: 1) {\n      totalCount\n      nodes {\n        status\n        tries\n        createdAt\n      }\n    }\n  }\n": typeof types.WebhookRowFragmentDoc,
};
const documents: Documents = {
    "\n  fragment Error on UserError {\n    code\n    field\n    message\n    params\n  }\n": types.ErrorFragmentDoc,
    "\n  fragment Paging on PageInfo {\n    hasNextPage\n    endCursor\n  }\n": types.PagingFragmentDoc,
    "\n  query Viewer {\n    viewer {\n      name\n      roles\n      categoryIds\n    }\n  }\n": types.ViewerDocument,
    "\n  fragment AccessLevelRow on AccessLevel {\n    id\n    revision\n    alias\n    title\n    includes {\n      alias\n      title\n    }\n  }\n": types.AccessLevelRowFragmentDoc,
    "\n  fragment CategoryRow on Category {\n    id\n    revision\n    title\n    alias\n    description\n    published\n    supported\n    ordering\n    pageUrl\n    custom\n    accessLevel {\n      alias\n      title\n    }\n    showLinksWithoutAccess\n    noAccessUrl\n    bleedingEdge\n    keepReleases\n    keepDays\n    releases(first: 1) {\n      totalCount\n    }\n    updateStreams(first: 1) {\n      totalCount\n    }\n  }\n": types.CategoryRowFragmentDoc,
    "\n  query Category($id: ID!) {\n    record: category(id: $id) {\n      ...CategoryRow\n    }\n  }\n": types.CategoryDocument,
    "\n  fragment CategoryChoiceRow on Category {\n    id\n    alias\n    title\n  }\n": types.CategoryChoiceRowFragmentDoc,
    "\n  fragment AccessLevelChoiceRow on AccessLevel {\n    alias\n    title\n  }\n": types.AccessLevelChoiceRowFragmentDoc,
    "\n  fragment EnvironmentChoiceRow on Environment {\n    key\n  }\n": types.EnvironmentChoiceRowFragmentDoc,
    "\n  fragment UpdateStreamChoiceRow on UpdateStream {\n    id\n    alias\n    name\n    category {\n      id\n      alias\n    }\n  }\n": types.UpdateStreamChoiceRowFragmentDoc,
    "\n  fragment EnvironmentRow on Environment {\n    id\n    revision\n    key\n    title\n  }\n": types.EnvironmentRowFragmentDoc,
    "\n  fragment ItemDefaultRow on ItemDefault {\n    id\n    revision\n    pattern\n    ordering\n    title\n    description\n    noAccessUrl\n    showLinksWithoutAccess\n    environments {\n      key\n    }\n    accessLevel {\n      alias\n      title\n    }\n  }\n": types.ItemDefaultRowFragmentDoc,
    "\n  fragment ItemRow on Item {\n    id\n    revision\n    filename\n    title\n    description\n    url\n    stored\n    size\n    published\n    ordering\n    downloadUrl\n    downloadCount\n    custom\n    sha256\n    sha384\n    sha512\n    sha1\n    md5\n    streamId\n    excludedFromStreams\n    givenAway\n    freeFromNowOn\n    showLinksWithoutAccess\n    noAccessUrl\n    accessLevel {\n      alias\n      title\n    }\n    environments {\n      key\n    }\n    release {\n      id\n      version\n      status\n      category {\n        id\n        alias\n        title\n      }\n    }\n    updateStreams {\n      alias\n    }\n  }\n": types.ItemRowFragmentDoc,
    "\n  query Release($id: ID!) {\n    record: release(id: $id) {\n      ...ReleaseRow\n    }\n  }\n": types.ReleaseDocument,
    "\n  fragment ReleaseStatus on Release {\n    status\n    scheduled\n    releasedAt\n    securityLevel\n    rollout\n    required\n    audience\n  }\n": types.ReleaseStatusFragmentDoc,
    "\n  fragment ReleaseRow on Release {\n    ...ReleaseStatus\n    id\n    revision\n    version\n    maturity\n    notes\n    notesSource\n    notesFormat\n    pageUrl\n    custom\n    changelog {\n      kind\n      text\n    }\n    category {\n      id\n      alias\n      title\n    }\n    accessLevel {\n      alias\n      title\n    }\n    availableToLapsed\n    showLinksWithoutAccess\n    noAccessUrl\n    items {\n      downloadCount\n    }\n  }\n": types.ReleaseRowFragmentDoc,
    "\n  query ReleaseCiRuns($id: ID!) {\n    release(id: $id) {\n      ciRuns {\n        repository\n        commit\n        ref\n        runId\n        url\n        at\n      }\n    }\n  }\n": types.ReleaseCiRunsDocument,
    "\n  query CiJob($provider: CiProvider!, $categoryId: ID) {\n    ciJob(provider: $provider, categoryId: $categoryId) {\n      path\n      text\n    }\n  }\n": types.CiJobDocument,
    "\n  fragment TrustedPublisherRow on TrustedPublisher {\n    id\n    revision\n    provider\n    issuer\n    repository\n    repositoryId\n    ownerId\n    workflow\n    environment\n    refPattern\n    lastUsedAt\n    category {\n      id\n      title\n    }\n  }\n": types.TrustedPublisherRowFragmentDoc,
    "\n  query CustomerChoices($search: String) {\n    customers(first: 7, filter: { search: $search }) {\n      nodes {\n        id\n        email\n      }\n    }\n  }\n": types.CustomerChoicesDocument,
    "\n  query Customer($id: ID!) {\n    record: customer(id: $id) {\n      ...CustomerRow\n      primaryDownloadId {\n        key\n      }\n    }\n  }\n": types.CustomerDocument,
    "\n  fragment CustomerRow on Customer {\n    id\n    revision\n    email\n    name\n    externalId\n    sourceIds\n    source\n    otherEmails\n    blocked\n    language\n    createdAt\n    custom\n    entitlements(first: 10, filter: { status: ACTIVE }) {\n      nodes {\n        accessLevel {\n          title\n        }\n      }\n    }\n  }\n": types.CustomerRowFragmentDoc,
    "\n  fragment DownloadIdRow on DownloadId {\n    id\n    revision\n    key\n    label\n    primary\n    enabled\n    replacedAt\n    lastUsedAt\n    custom\n    accessLevel {\n      alias\n      title\n    }\n    customer {\n      id\n      email\n    }\n  }\n": types.DownloadIdRowFragmentDoc,
    "\n  mutation RegenerateKey($id: ID!) {\n    payload: downloadIdRegenerate(id: $id) {\n      downloadId {\n        key\n      }\n      userErrors {\n        ...Error\n      }\n    }\n  }\n": types.RegenerateKeyDocument,
    "\n  fragment DownloadRow on Download {\n    id\n    at\n    outcome\n    reason\n    filename\n    address\n    userAgent\n    site\n    customer {\n      id\n      email\n    }\n    downloadId {\n      label\n      primary\n    }\n  }\n": types.DownloadRowFragmentDoc,
    "\n  fragment EntitlementRow on Entitlement {\n    id\n    revision\n    status\n    startsAt\n    expiresAt\n    renews\n    externalId\n    source\n    revokedAt\n    revokedReason\n    keepsPastReleases\n    maxSites\n    accessLevel {\n      alias\n      title\n    }\n    customer {\n      id\n      email\n    }\n  }\n": types.EntitlementRowFragmentDoc,
    "\n  query CustomerHoldings($id: ID!) {\n    entitlements(first: 1, filter: { customerId: $id }) {\n      totalCount\n    }\n    downloadIds(first: 1, filter: { customerId: $id }) {\n      totalCount\n    }\n    downloads(first: 1, filter: { customerId: $id }) {\n      totalCount\n    }\n  }\n": types.CustomerHoldingsDocument,
    "\n  mutation MergeCustomer($id: ID!, $intoId: ID!) {\n    payload: customerMerge(id: $id, intoId: $intoId) {\n      customer {\n        email\n      }\n      userErrors {\n        ...Error\n      }\n    }\n  }\n": types.MergeCustomerDocument,
    "\n  query CatalogueProblems {\n    catalogueProblems {\n      message\n      category {\n        id\n        title\n      }\n      release {\n        id\n        version\n      }\n      updateStream {\n        id\n        alias\n      }\n    }\n  }\n": types.CatalogueProblemsDocument,
    "\n  query AnyRelease {\n    releases(first: 1) {\n      nodes {\n        id\n      }\n    }\n  }\n": types.AnyReleaseDocument,
    "\n  query Statistics($from: Date, $to: Date, $categoryId: ID) {\n    byDay: downloadStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [DAY, OUTCOME]) {\n      day\n      outcome\n      count\n    }\n    byOutcome: downloadStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [OUTCOME]) {\n      outcome\n      count\n    }\n    byJoomla: updateCheckStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [JOOMLA]) {\n      joomla\n      count\n    }\n    byStream: updateCheckStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [STREAM]) {\n      updateStream {\n        id\n        name\n      }\n      count\n    }\n    releases(first: 1, filter: { categoryId: $categoryId, status: PUBLISHED }) {\n      totalCount\n    }\n  }\n": types.StatisticsDocument,
    "\n  query FailingJobs {\n    jobs(filter: { failing: true }) {\n      totalCount\n    }\n  }\n": types.FailingJobsDocument,
    "\n  query RestoreHold {\n    restoreHold {\n      backupCreatedAt\n    }\n  }\n": types.RestoreHoldDocument,
    "\n  mutation LiftRestoreHold {\n    payload: restoreHoldLift {\n      userErrors {\n        ...Error\n      }\n    }\n  }\n": types.LiftRestoreHoldDocument,
    "\n  query VersionsInUse($categoryId: ID) {\n    versionsInUse(categoryId: $categoryId) {\n      updateStream {\n        id\n        name\n        alias\n      }\n      extension {\n        version\n        sites\n        updateChecks\n      }\n      joomla {\n        version\n        sites\n        updateChecks\n      }\n    }\n  }\n": types.VersionsInUseDocument,
    "\n    # Ctrl+Enter runs it.\n    query Catalogue {\n      categories(first: 10) {\n        nodes {\n          title\n          releases(first: 3) {\n            totalCount\n            nodes {\n              version\n              status\n              items {\n                filename\n                downloadCount\n              }\n            }\n          }\n        }\n      }\n    }\n  ": types.CatalogueDocument,
    "\n    # Put in the alias of a stream.\n    query CheckForUpdate {\n      updateCheck(input: { stream: \"example\", joomla: \"5.2.1\", php: \"8.2.0\", installed: \"1.0.0\" }) {\n        offered {\n          version\n        }\n        skipped {\n          version\n          reason\n        }\n      }\n    }\n  ": types.CheckForUpdateDocument,
    "\n    # What a shop sends after a sale.\n    mutation RecordSale {\n      saleRecord(\n        input: {\n          customer: { email: \"buyer@example.com\" }\n          entitlement: { accessLevel: \"pro\", externalId: \"order-1001\", expiresAt: \"2035-12-31\" }\n        }\n      ) {\n        downloadId {\n          key\n        }\n        entitlement {\n          status\n        }\n        userErrors {\n          field\n          message\n        }\n      }\n    }\n  ": types.RecordSaleDocument,
    "\n    # The last 30 days.\n    query JoomlaVersions {\n      updateCheckStatistics(groupBy: [JOOMLA]) {\n        joomla\n        count\n      }\n    }\n  ": types.JoomlaVersionsDocument,
    "\n  fragment Control on FieldControl {\n    kind\n    options\n    min\n    max\n    step\n    placeholder\n  }\n": types.ControlFragmentDoc,
    "\n  query CustomFields($kind: RecordKind) {\n    fieldDefinitions(first: 100, filter: { recordKind: $kind }) {\n      nodes {\n        key\n        label\n        description\n        required\n        defaultValue\n        control {\n          ...Control\n        }\n      }\n    }\n  }\n": types.CustomFieldsDocument,
    "\n  fragment FieldDefinitionRow on FieldDefinition {\n    id\n    revision\n    recordKind\n    key\n    label\n    description\n    type\n    parameters\n    defaultValue\n    required\n    public\n    searchable\n    ordering\n    control {\n      ...Control\n    }\n  }\n": types.FieldDefinitionRowFragmentDoc,
    "\n  query FieldTypes {\n    fieldTypes {\n      name\n      label\n      description\n      recordKinds\n      parameters {\n        name\n        label\n        description\n        defaultValue\n        control {\n          ...Control\n        }\n      }\n    }\n  }\n": types.FieldTypesDocument,
    "\n  query ExistingRelease($category: String, $version: String) {\n    release(category: $category, version: $version) {\n      version\n      status\n      scheduled\n      releasedAt\n      maturity\n      securityLevel\n      rollout\n      required\n      audience\n      notes\n      changelog {\n        kind\n      }\n      category {\n        title\n      }\n      items {\n        filename\n      }\n    }\n  }\n": types.ExistingReleaseDocument,
    "\n  mutation Publish($input: PackagePublishInput!, $confirm: Boolean) {\n    payload: packagePublish(input: $input, confirm: $confirm) {\n      release {\n        id\n        pageUrl\n        scheduled\n        releasedAt\n        category {\n          title\n        }\n      }\n      report {\n        category\n        categoryCreated\n        version\n        maturity\n        status\n        changed\n        prunedVersions\n        files {\n          filename\n          effect\n          public\n          accessLevel\n          accessLevelSource\n          environments\n          environmentsSource\n          inheritedFrom\n          downloadUrl\n          stream {\n            alias\n            source\n            manifestSnippet\n          }\n          manifest {\n            name\n            type\n            element\n            folder\n            client\n            version\n            updateServers {\n              url\n            }\n            downloadKey {\n              prefix\n            }\n            children {\n              file\n            }\n          }\n        }\n      }\n      userErrors {\n        ...Error\n      }\n      warnings {\n        message\n        params\n      }\n    }\n  }\n": types.PublishDocument,
    "\n  fragment AuditEntryRow on AuditEntry {\n    id\n    at\n    action\n    label\n    tokenName\n    changes {\n      field\n      from\n      to\n    }\n  }\n": types.AuditEntryRowFragmentDoc,
    "\n  fragment JobRow on Job {\n    id\n    kind\n    repeats\n    running\n    runAt\n    failures\n    lastError\n  }\n": types.JobRowFragmentDoc,
    "\n  query MailSettings {\n    mailSettings {\n      from\n      welcome\n      lostDownloadId\n      reminder\n    }\n  }\n": types.MailSettingsDocument,
    "\n  query Settings {\n    settings {\n      ...SettingsValues\n    }\n  }\n": types.SettingsDocument,
    "\n  mutation SaveSettings($input: SettingsUpdateInput!, $revision: Int) {\n    payload: settingsUpdate(input: $input, revision: $revision) {\n      settings {\n        ...SettingsValues\n      }\n      userErrors {\n        ...Error\n      }\n    }\n  }\n": types.SaveSettingsDocument,
    "\n  fragment SettingsValues on Settings {\n    revision\n    name\n    description\n    renewalUrl\n    languages\n    availableLanguages\n    stagingHosts\n  }\n": types.SettingsValuesFragmentDoc,
    "\n  fragment ApiTokenRow on ApiToken {\n    id\n    revision\n    name\n    roles\n    categoryIds\n    expiresAt\n    revokedAt\n    lastUsedAt\n  }\n": types.ApiTokenRowFragmentDoc,
    "\n  query TokenCheck {\n    viewer {\n      name\n    }\n  }\n": types.TokenCheckDocument,
    "\n  fragment ShopEventRow on ShopEvent {\n    id\n    type\n    receivedAt\n    status\n    note\n    about\n    canReplay\n    unmappedProducts {\n      externalId\n      title\n    }\n    shop {\n      id\n      alias\n      kind\n    }\n  }\n": types.ShopEventRowFragmentDoc,
    "\n  fragment JoomlaPluginOfShop on JoomlaShopPlugin {\n    filename\n    base64\n    menuLink\n  }\n": types.JoomlaPluginOfShopFragmentDoc,
    "\n  fragment ProductOfShop on ShopProduct {\n    externalId\n    accessLevel\n    days\n    forLife\n    maxSites\n  }\n": types.ProductOfShopFragmentDoc,
    "\n  query ShopProducts($id: ID!) {\n    shop(id: $id) {\n      revision\n      products {\n        ...ProductOfShop\n      }\n    }\n  }\n": types.ShopProductsDocument,
    "\n  query Shop($id: ID!) {\n    record: shop(id: $id) {\n      ...ShopRow\n      eventsUrl\n      joomlaPlugin {\n        ...JoomlaPluginOfShop\n      }\n      source\n      formerSecretExpiresAt\n      products {\n        ...ProductOfShop\n      }\n    }\n  }\n": types.ShopDocument,
    "\n  fragment ShopRow on Shop {\n    id\n    revision\n    alias\n    kind\n    hasSecret\n    testMode\n    earlierSource\n    latest: shopEvents(first: 1) {\n      totalCount\n      nodes {\n        receivedAt\n      }\n    }\n    open: shopEvents(first: 0, filter: { open: true }) {\n      totalCount\n    }\n  }\n": types.ShopRowFragmentDoc,
    "\n  fragment SuspectKeyRow on SuspectKey {\n    id\n    lastSeenAt\n    newNetworks\n    newSites\n    usualNetworks\n    usualSites\n    maxSites\n    origins {\n      kind\n      name\n    }\n    downloadId {\n      ...DownloadIdRow\n    }\n  }\n": types.SuspectKeyRowFragmentDoc,
    "\n  query SuspectKeyCount {\n    suspectKeys(first: 0) {\n      totalCount\n    }\n  }\n": types.SuspectKeyCountDocument,
    "\n  fragment SiteRow on Site {\n    id\n    name\n    place\n    joomla\n    firstSeenAt\n    lastSeenAt\n    installations {\n      name\n      version\n    }\n    customer {\n      id\n      email\n    }\n    downloadId {\n      label\n      primary\n    }\n  }\n": types.SiteRowFragmentDoc,
    "\n  query SiteLimits($id: ID!) {\n    customer(id: $id) {\n      siteLimits {\n        accessLevel {\n          title\n        }\n        sitesUsed\n        maxSites\n      }\n    }\n  }\n": types.SiteLimitsDocument,
    "\n  fragment StreamItem on Item {\n    id\n    filename\n    streamId\n    excludedFromStreams\n    release {\n      id\n      ...ReleaseStatus\n    }\n  }\n": types.StreamItemFragmentDoc,
    "\n  query StreamItems($id: ID!, $pattern: String) {\n    updateStream(id: $id) {\n      pinned: items(first: 1, filter: { streamId: $id }) {\n        totalCount\n      }\n      items(first: 10, pattern: $pattern, orderBy: { field: CREATED_AT, direction: DESC }) {\n        totalCount\n        nodes {\n          ...StreamItem\n        }\n      }\n    }\n  }\n": types.StreamItemsDocument,
    "\n  query Stream($id: ID!) {\n    record: updateStream(id: $id) {\n      ...UpdateStreamRow\n      formerAliases\n      manifestSnippet\n      snippetWithVersion: manifestSnippet(installed: \"VERSION\")\n      iniUrl\n      jsonUrl\n      changelogUrl\n      downloadUrl\n    }\n  }\n": types.StreamDocument,
    "\n  fragment UpdateStreamRow on UpdateStream {\n    id\n    revision\n    name\n    alias\n    pattern\n    type\n    element\n    folder\n    client\n    enabled\n    listed\n    xmlUrl\n    category {\n      id\n      title\n    }\n  }\n": types.UpdateStreamRowFragmentDoc,
    "\n  query UpdateCheck($input: UpdateCheckInput!) {\n    updateCheck(input: $input) {\n      offered {\n        version\n        filename\n      }\n      download {\n        allowed\n        message\n      }\n      skipped {\n        version\n        reason\n        message\n      }\n    }\n  }\n": types.UpdateCheckDocument,
    "\n  query TransferFields($entity: TransferEntity!) {\n    transferFields(entity: $entity) {\n      name\n      key\n      importable\n      exportable\n      exportedByDefault\n    }\n  }\n": types.TransferFieldsDocument,
    "\n  fragment ExportTemplateRow on ExportTemplate {\n    id\n    name\n    entity\n    options {\n      format\n      delimiter\n      textDelimiter\n      encoding\n      header\n      dateOrder\n      groupBy\n      customXml {\n        header\n        body\n        footer\n      }\n      columns {\n        field\n        name\n        default\n        required\n      }\n      filters {\n        field\n        operator\n        value\n      }\n      sortBy {\n        field\n        direction\n      }\n      replacements {\n        field\n        find\n        replace\n        regex\n      }\n    }\n  }\n": types.ExportTemplateRowFragmentDoc,
    "\n  mutation ExportFile($input: CatalogueExportInput!) {\n    payload: catalogueExport(input: $input) {\n      export {\n        filename\n        contentType\n        size\n        rowCount\n        text\n        url\n      }\n      userErrors {\n        ...Error\n      }\n      warnings {\n        message\n        params\n      }\n    }\n  }\n": types.ExportFileDocument,
    "\n  query ImportFile($input: ImportFileInput!) {\n    importFile(input: $input) {\n      format\n      encoding\n      delimiter\n      textDelimiter\n      sheet\n      userErrors {\n        ...Error\n      }\n      columns {\n        position\n        name\n        samples\n        field\n        skipped\n        suggestion\n      }\n    }\n  }\n": types.ImportFileDocument,
    "\n  query ImportFileReading($input: ImportFileInput!) {\n    importFile(input: $input) {\n      reading {\n        encoding\n        dateOrder\n        decimalSeparator\n      }\n    }\n  }\n": types.ImportFileReadingDocument,
    "\n  fragment ImportRunRow on ImportRun {\n    id\n    entity\n    filename\n    status\n    dryRun\n    startedAt\n    tokenName\n    counts {\n      rows\n      rejected\n    }\n  }\n": types.ImportRunRowFragmentDoc,
    "\n  fragment ImportTemplateRow on ImportTemplate {\n    id\n    name\n    entity\n    options {\n      format\n      delimiter\n      textDelimiter\n      encoding\n      sheet\n      header\n      blueprint\n      dateOrder\n      decimalSeparator\n      versionsAsShown\n      source\n      zeroEnd\n      statuses {\n        word\n        means\n      }\n      matchOn\n      addNew\n      overwriteExisting\n      createMissing\n      revokeMissing\n      takeOverFromArs\n      skipInvalid\n      skipUnknownColumns\n      detailedLog\n      columns {\n        name\n        position\n        field\n        skip\n      }\n      defaults {\n        field\n        value\n      }\n      replacements {\n        field\n        find\n        replace\n        regex\n      }\n    }\n  }\n": types.ImportTemplateRowFragmentDoc,
    "\n  fragment Entries on ImportEntryConnection {\n    totalCount\n    pageInfo {\n      ...Paging\n    }\n    nodes {\n      row\n      column\n      value\n      message\n      params\n      outcome\n    }\n  }\n": types.EntriesFragmentDoc,
    "\n    query ImportProblems($id: ID!, $first: Int, $after: String) {\n      importRun(id: $id) {\n        list: problems(first: $first, after: $after) {\n          ...Entries\n        }\n      }\n    }\n  ": types.ImportProblemsDocument,
    "\n    query ImportWarnings($id: ID!, $first: Int, $after: String) {\n      importRun(id: $id) {\n        list: warnings(first: $first, after: $after) {\n          ...Entries\n        }\n      }\n    }\n  ": types.ImportWarningsDocument,
    "\n    query ImportLog($id: ID!, $first: Int, $after: String) {\n      importRun(id: $id) {\n        list: log(first: $first, after: $after) {\n          ...Entries\n        }\n      }\n    }\n  ": types.ImportLogDocument,
    "\n  query ImportProgress($id: ID!) {\n    importRun(id: $id) {\n      status\n      percentDone\n      counts {\n        rows\n      }\n    }\n  }\n": types.ImportProgressDocument,
    "\n  query ImportResult($id: ID!) {\n    importRun(id: $id) {\n      status\n      dryRun\n      failureReason\n      failureParams\n      needsConfirmation\n      reading {\n        encoding\n        dateOrder\n        decimalSeparator\n      }\n      counts {\n        rows\n        added\n        updated\n        unchanged\n        skipped\n        rejected\n        revoked\n        createdMissing\n      }\n      preview {\n        row\n        outcome\n        values {\n          field\n          value\n        }\n      }\n    }\n  }\n": types.ImportResultDocument,
    "\n  fragment WebhookDeliveryRow on WebhookDelivery {\n    id\n    type\n    messageId\n    status\n    createdAt\n    tries\n    nextTryAt\n    responseStatus\n    error\n  }\n": types.WebhookDeliveryRowFragmentDoc,
    "\n  query WebhookDelivery($id: ID!) {\n    webhookDelivery(id: $id) {\n      ...WebhookDeliveryRow\n      lastTriedAt\n      body\n      responseBody\n    }\n  }\n": types.WebhookDeliveryDocument,
    "\n  query Webhook($id: ID!) {\n    record: webhook(id: $id) {\n      ...WebhookRow\n    }\n  }\n": types.WebhookDocument,
    "\n  fragment WebhookRow on Webhook {\n    id\n    revision\n    url\n    description\n    events\n    enabled\n    webhookDeliveries(first: 1) {\n      totalCount\n      nodes {\n        status\n        tries\n        createdAt\n      }\n    }\n  }\n": types.WebhookRowFragmentDoc,
};

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 *
 *
 * @example
 * ```ts
 * const query = graphql(`query GetUser($id: ID!) { user(id: $id) { name } }`);
 * ```
 *
 * The query argument is unknown!
 * Please regenerate the types.
 */
export function graphql(source: string): unknown;

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Error on UserError {\n    code\n    field\n    message\n    params\n  }\n"): (typeof documents)["\n  fragment Error on UserError {\n    code\n    field\n    message\n    params\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Paging on PageInfo {\n    hasNextPage\n    endCursor\n  }\n"): (typeof documents)["\n  fragment Paging on PageInfo {\n    hasNextPage\n    endCursor\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Viewer {\n    viewer {\n      name\n      roles\n      categoryIds\n    }\n  }\n"): (typeof documents)["\n  query Viewer {\n    viewer {\n      name\n      roles\n      categoryIds\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment AccessLevelRow on AccessLevel {\n    id\n    revision\n    alias\n    title\n    includes {\n      alias\n      title\n    }\n  }\n"): (typeof documents)["\n  fragment AccessLevelRow on AccessLevel {\n    id\n    revision\n    alias\n    title\n    includes {\n      alias\n      title\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment CategoryRow on Category {\n    id\n    revision\n    title\n    alias\n    description\n    published\n    supported\n    ordering\n    pageUrl\n    custom\n    accessLevel {\n      alias\n      title\n    }\n    showLinksWithoutAccess\n    noAccessUrl\n    bleedingEdge\n    keepReleases\n    keepDays\n    releases(first: 1) {\n      totalCount\n    }\n    updateStreams(first: 1) {\n      totalCount\n    }\n  }\n"): (typeof documents)["\n  fragment CategoryRow on Category {\n    id\n    revision\n    title\n    alias\n    description\n    published\n    supported\n    ordering\n    pageUrl\n    custom\n    accessLevel {\n      alias\n      title\n    }\n    showLinksWithoutAccess\n    noAccessUrl\n    bleedingEdge\n    keepReleases\n    keepDays\n    releases(first: 1) {\n      totalCount\n    }\n    updateStreams(first: 1) {\n      totalCount\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Category($id: ID!) {\n    record: category(id: $id) {\n      ...CategoryRow\n    }\n  }\n"): (typeof documents)["\n  query Category($id: ID!) {\n    record: category(id: $id) {\n      ...CategoryRow\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment CategoryChoiceRow on Category {\n    id\n    alias\n    title\n  }\n"): (typeof documents)["\n  fragment CategoryChoiceRow on Category {\n    id\n    alias\n    title\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment AccessLevelChoiceRow on AccessLevel {\n    alias\n    title\n  }\n"): (typeof documents)["\n  fragment AccessLevelChoiceRow on AccessLevel {\n    alias\n    title\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment EnvironmentChoiceRow on Environment {\n    key\n  }\n"): (typeof documents)["\n  fragment EnvironmentChoiceRow on Environment {\n    key\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment UpdateStreamChoiceRow on UpdateStream {\n    id\n    alias\n    name\n    category {\n      id\n      alias\n    }\n  }\n"): (typeof documents)["\n  fragment UpdateStreamChoiceRow on UpdateStream {\n    id\n    alias\n    name\n    category {\n      id\n      alias\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment EnvironmentRow on Environment {\n    id\n    revision\n    key\n    title\n  }\n"): (typeof documents)["\n  fragment EnvironmentRow on Environment {\n    id\n    revision\n    key\n    title\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ItemDefaultRow on ItemDefault {\n    id\n    revision\n    pattern\n    ordering\n    title\n    description\n    noAccessUrl\n    showLinksWithoutAccess\n    environments {\n      key\n    }\n    accessLevel {\n      alias\n      title\n    }\n  }\n"): (typeof documents)["\n  fragment ItemDefaultRow on ItemDefault {\n    id\n    revision\n    pattern\n    ordering\n    title\n    description\n    noAccessUrl\n    showLinksWithoutAccess\n    environments {\n      key\n    }\n    accessLevel {\n      alias\n      title\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ItemRow on Item {\n    id\n    revision\n    filename\n    title\n    description\n    url\n    stored\n    size\n    published\n    ordering\n    downloadUrl\n    downloadCount\n    custom\n    sha256\n    sha384\n    sha512\n    sha1\n    md5\n    streamId\n    excludedFromStreams\n    givenAway\n    freeFromNowOn\n    showLinksWithoutAccess\n    noAccessUrl\n    accessLevel {\n      alias\n      title\n    }\n    environments {\n      key\n    }\n    release {\n      id\n      version\n      status\n      category {\n        id\n        alias\n        title\n      }\n    }\n    updateStreams {\n      alias\n    }\n  }\n"): (typeof documents)["\n  fragment ItemRow on Item {\n    id\n    revision\n    filename\n    title\n    description\n    url\n    stored\n    size\n    published\n    ordering\n    downloadUrl\n    downloadCount\n    custom\n    sha256\n    sha384\n    sha512\n    sha1\n    md5\n    streamId\n    excludedFromStreams\n    givenAway\n    freeFromNowOn\n    showLinksWithoutAccess\n    noAccessUrl\n    accessLevel {\n      alias\n      title\n    }\n    environments {\n      key\n    }\n    release {\n      id\n      version\n      status\n      category {\n        id\n        alias\n        title\n      }\n    }\n    updateStreams {\n      alias\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Release($id: ID!) {\n    record: release(id: $id) {\n      ...ReleaseRow\n    }\n  }\n"): (typeof documents)["\n  query Release($id: ID!) {\n    record: release(id: $id) {\n      ...ReleaseRow\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ReleaseStatus on Release {\n    status\n    scheduled\n    releasedAt\n    securityLevel\n    rollout\n    required\n    audience\n  }\n"): (typeof documents)["\n  fragment ReleaseStatus on Release {\n    status\n    scheduled\n    releasedAt\n    securityLevel\n    rollout\n    required\n    audience\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ReleaseRow on Release {\n    ...ReleaseStatus\n    id\n    revision\n    version\n    maturity\n    notes\n    notesSource\n    notesFormat\n    pageUrl\n    custom\n    changelog {\n      kind\n      text\n    }\n    category {\n      id\n      alias\n      title\n    }\n    accessLevel {\n      alias\n      title\n    }\n    availableToLapsed\n    showLinksWithoutAccess\n    noAccessUrl\n    items {\n      downloadCount\n    }\n  }\n"): (typeof documents)["\n  fragment ReleaseRow on Release {\n    ...ReleaseStatus\n    id\n    revision\n    version\n    maturity\n    notes\n    notesSource\n    notesFormat\n    pageUrl\n    custom\n    changelog {\n      kind\n      text\n    }\n    category {\n      id\n      alias\n      title\n    }\n    accessLevel {\n      alias\n      title\n    }\n    availableToLapsed\n    showLinksWithoutAccess\n    noAccessUrl\n    items {\n      downloadCount\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query ReleaseCiRuns($id: ID!) {\n    release(id: $id) {\n      ciRuns {\n        repository\n        commit\n        ref\n        runId\n        url\n        at\n      }\n    }\n  }\n"): (typeof documents)["\n  query ReleaseCiRuns($id: ID!) {\n    release(id: $id) {\n      ciRuns {\n        repository\n        commit\n        ref\n        runId\n        url\n        at\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query CiJob($provider: CiProvider!, $categoryId: ID) {\n    ciJob(provider: $provider, categoryId: $categoryId) {\n      path\n      text\n    }\n  }\n"): (typeof documents)["\n  query CiJob($provider: CiProvider!, $categoryId: ID) {\n    ciJob(provider: $provider, categoryId: $categoryId) {\n      path\n      text\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment TrustedPublisherRow on TrustedPublisher {\n    id\n    revision\n    provider\n    issuer\n    repository\n    repositoryId\n    ownerId\n    workflow\n    environment\n    refPattern\n    lastUsedAt\n    category {\n      id\n      title\n    }\n  }\n"): (typeof documents)["\n  fragment TrustedPublisherRow on TrustedPublisher {\n    id\n    revision\n    provider\n    issuer\n    repository\n    repositoryId\n    ownerId\n    workflow\n    environment\n    refPattern\n    lastUsedAt\n    category {\n      id\n      title\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query CustomerChoices($search: String) {\n    customers(first: 7, filter: { search: $search }) {\n      nodes {\n        id\n        email\n      }\n    }\n  }\n"): (typeof documents)["\n  query CustomerChoices($search: String) {\n    customers(first: 7, filter: { search: $search }) {\n      nodes {\n        id\n        email\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Customer($id: ID!) {\n    record: customer(id: $id) {\n      ...CustomerRow\n      primaryDownloadId {\n        key\n      }\n    }\n  }\n"): (typeof documents)["\n  query Customer($id: ID!) {\n    record: customer(id: $id) {\n      ...CustomerRow\n      primaryDownloadId {\n        key\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment CustomerRow on Customer {\n    id\n    revision\n    email\n    name\n    externalId\n    sourceIds\n    source\n    otherEmails\n    blocked\n    language\n    createdAt\n    custom\n    entitlements(first: 10, filter: { status: ACTIVE }) {\n      nodes {\n        accessLevel {\n          title\n        }\n      }\n    }\n  }\n"): (typeof documents)["\n  fragment CustomerRow on Customer {\n    id\n    revision\n    email\n    name\n    externalId\n    sourceIds\n    source\n    otherEmails\n    blocked\n    language\n    createdAt\n    custom\n    entitlements(first: 10, filter: { status: ACTIVE }) {\n      nodes {\n        accessLevel {\n          title\n        }\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment DownloadIdRow on DownloadId {\n    id\n    revision\n    key\n    label\n    primary\n    enabled\n    replacedAt\n    lastUsedAt\n    custom\n    accessLevel {\n      alias\n      title\n    }\n    customer {\n      id\n      email\n    }\n  }\n"): (typeof documents)["\n  fragment DownloadIdRow on DownloadId {\n    id\n    revision\n    key\n    label\n    primary\n    enabled\n    replacedAt\n    lastUsedAt\n    custom\n    accessLevel {\n      alias\n      title\n    }\n    customer {\n      id\n      email\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation RegenerateKey($id: ID!) {\n    payload: downloadIdRegenerate(id: $id) {\n      downloadId {\n        key\n      }\n      userErrors {\n        ...Error\n      }\n    }\n  }\n"): (typeof documents)["\n  mutation RegenerateKey($id: ID!) {\n    payload: downloadIdRegenerate(id: $id) {\n      downloadId {\n        key\n      }\n      userErrors {\n        ...Error\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment DownloadRow on Download {\n    id\n    at\n    outcome\n    reason\n    filename\n    address\n    userAgent\n    site\n    customer {\n      id\n      email\n    }\n    downloadId {\n      label\n      primary\n    }\n  }\n"): (typeof documents)["\n  fragment DownloadRow on Download {\n    id\n    at\n    outcome\n    reason\n    filename\n    address\n    userAgent\n    site\n    customer {\n      id\n      email\n    }\n    downloadId {\n      label\n      primary\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment EntitlementRow on Entitlement {\n    id\n    revision\n    status\n    startsAt\n    expiresAt\n    renews\n    externalId\n    source\n    revokedAt\n    revokedReason\n    keepsPastReleases\n    maxSites\n    accessLevel {\n      alias\n      title\n    }\n    customer {\n      id\n      email\n    }\n  }\n"): (typeof documents)["\n  fragment EntitlementRow on Entitlement {\n    id\n    revision\n    status\n    startsAt\n    expiresAt\n    renews\n    externalId\n    source\n    revokedAt\n    revokedReason\n    keepsPastReleases\n    maxSites\n    accessLevel {\n      alias\n      title\n    }\n    customer {\n      id\n      email\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query CustomerHoldings($id: ID!) {\n    entitlements(first: 1, filter: { customerId: $id }) {\n      totalCount\n    }\n    downloadIds(first: 1, filter: { customerId: $id }) {\n      totalCount\n    }\n    downloads(first: 1, filter: { customerId: $id }) {\n      totalCount\n    }\n  }\n"): (typeof documents)["\n  query CustomerHoldings($id: ID!) {\n    entitlements(first: 1, filter: { customerId: $id }) {\n      totalCount\n    }\n    downloadIds(first: 1, filter: { customerId: $id }) {\n      totalCount\n    }\n    downloads(first: 1, filter: { customerId: $id }) {\n      totalCount\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation MergeCustomer($id: ID!, $intoId: ID!) {\n    payload: customerMerge(id: $id, intoId: $intoId) {\n      customer {\n        email\n      }\n      userErrors {\n        ...Error\n      }\n    }\n  }\n"): (typeof documents)["\n  mutation MergeCustomer($id: ID!, $intoId: ID!) {\n    payload: customerMerge(id: $id, intoId: $intoId) {\n      customer {\n        email\n      }\n      userErrors {\n        ...Error\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query CatalogueProblems {\n    catalogueProblems {\n      message\n      category {\n        id\n        title\n      }\n      release {\n        id\n        version\n      }\n      updateStream {\n        id\n        alias\n      }\n    }\n  }\n"): (typeof documents)["\n  query CatalogueProblems {\n    catalogueProblems {\n      message\n      category {\n        id\n        title\n      }\n      release {\n        id\n        version\n      }\n      updateStream {\n        id\n        alias\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query AnyRelease {\n    releases(first: 1) {\n      nodes {\n        id\n      }\n    }\n  }\n"): (typeof documents)["\n  query AnyRelease {\n    releases(first: 1) {\n      nodes {\n        id\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Statistics($from: Date, $to: Date, $categoryId: ID) {\n    byDay: downloadStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [DAY, OUTCOME]) {\n      day\n      outcome\n      count\n    }\n    byOutcome: downloadStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [OUTCOME]) {\n      outcome\n      count\n    }\n    byJoomla: updateCheckStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [JOOMLA]) {\n      joomla\n      count\n    }\n    byStream: updateCheckStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [STREAM]) {\n      updateStream {\n        id\n        name\n      }\n      count\n    }\n    releases(first: 1, filter: { categoryId: $categoryId, status: PUBLISHED }) {\n      totalCount\n    }\n  }\n"): (typeof documents)["\n  query Statistics($from: Date, $to: Date, $categoryId: ID) {\n    byDay: downloadStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [DAY, OUTCOME]) {\n      day\n      outcome\n      count\n    }\n    byOutcome: downloadStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [OUTCOME]) {\n      outcome\n      count\n    }\n    byJoomla: updateCheckStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [JOOMLA]) {\n      joomla\n      count\n    }\n    byStream: updateCheckStatistics(from: $from, to: $to, categoryId: $categoryId, groupBy: [STREAM]) {\n      updateStream {\n        id\n        name\n      }\n      count\n    }\n    releases(first: 1, filter: { categoryId: $categoryId, status: PUBLISHED }) {\n      totalCount\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query FailingJobs {\n    jobs(filter: { failing: true }) {\n      totalCount\n    }\n  }\n"): (typeof documents)["\n  query FailingJobs {\n    jobs(filter: { failing: true }) {\n      totalCount\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query RestoreHold {\n    restoreHold {\n      backupCreatedAt\n    }\n  }\n"): (typeof documents)["\n  query RestoreHold {\n    restoreHold {\n      backupCreatedAt\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation LiftRestoreHold {\n    payload: restoreHoldLift {\n      userErrors {\n        ...Error\n      }\n    }\n  }\n"): (typeof documents)["\n  mutation LiftRestoreHold {\n    payload: restoreHoldLift {\n      userErrors {\n        ...Error\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query VersionsInUse($categoryId: ID) {\n    versionsInUse(categoryId: $categoryId) {\n      updateStream {\n        id\n        name\n        alias\n      }\n      extension {\n        version\n        sites\n        updateChecks\n      }\n      joomla {\n        version\n        sites\n        updateChecks\n      }\n    }\n  }\n"): (typeof documents)["\n  query VersionsInUse($categoryId: ID) {\n    versionsInUse(categoryId: $categoryId) {\n      updateStream {\n        id\n        name\n        alias\n      }\n      extension {\n        version\n        sites\n        updateChecks\n      }\n      joomla {\n        version\n        sites\n        updateChecks\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n    # Ctrl+Enter runs it.\n    query Catalogue {\n      categories(first: 10) {\n        nodes {\n          title\n          releases(first: 3) {\n            totalCount\n            nodes {\n              version\n              status\n              items {\n                filename\n                downloadCount\n              }\n            }\n          }\n        }\n      }\n    }\n  "): (typeof documents)["\n    # Ctrl+Enter runs it.\n    query Catalogue {\n      categories(first: 10) {\n        nodes {\n          title\n          releases(first: 3) {\n            totalCount\n            nodes {\n              version\n              status\n              items {\n                filename\n                downloadCount\n              }\n            }\n          }\n        }\n      }\n    }\n  "];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n    # Put in the alias of a stream.\n    query CheckForUpdate {\n      updateCheck(input: { stream: \"example\", joomla: \"5.2.1\", php: \"8.2.0\", installed: \"1.0.0\" }) {\n        offered {\n          version\n        }\n        skipped {\n          version\n          reason\n        }\n      }\n    }\n  "): (typeof documents)["\n    # Put in the alias of a stream.\n    query CheckForUpdate {\n      updateCheck(input: { stream: \"example\", joomla: \"5.2.1\", php: \"8.2.0\", installed: \"1.0.0\" }) {\n        offered {\n          version\n        }\n        skipped {\n          version\n          reason\n        }\n      }\n    }\n  "];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n    # What a shop sends after a sale.\n    mutation RecordSale {\n      saleRecord(\n        input: {\n          customer: { email: \"buyer@example.com\" }\n          entitlement: { accessLevel: \"pro\", externalId: \"order-1001\", expiresAt: \"2035-12-31\" }\n        }\n      ) {\n        downloadId {\n          key\n        }\n        entitlement {\n          status\n        }\n        userErrors {\n          field\n          message\n        }\n      }\n    }\n  "): (typeof documents)["\n    # What a shop sends after a sale.\n    mutation RecordSale {\n      saleRecord(\n        input: {\n          customer: { email: \"buyer@example.com\" }\n          entitlement: { accessLevel: \"pro\", externalId: \"order-1001\", expiresAt: \"2035-12-31\" }\n        }\n      ) {\n        downloadId {\n          key\n        }\n        entitlement {\n          status\n        }\n        userErrors {\n          field\n          message\n        }\n      }\n    }\n  "];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n    # The last 30 days.\n    query JoomlaVersions {\n      updateCheckStatistics(groupBy: [JOOMLA]) {\n        joomla\n        count\n      }\n    }\n  "): (typeof documents)["\n    # The last 30 days.\n    query JoomlaVersions {\n      updateCheckStatistics(groupBy: [JOOMLA]) {\n        joomla\n        count\n      }\n    }\n  "];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Control on FieldControl {\n    kind\n    options\n    min\n    max\n    step\n    placeholder\n  }\n"): (typeof documents)["\n  fragment Control on FieldControl {\n    kind\n    options\n    min\n    max\n    step\n    placeholder\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query CustomFields($kind: RecordKind) {\n    fieldDefinitions(first: 100, filter: { recordKind: $kind }) {\n      nodes {\n        key\n        label\n        description\n        required\n        defaultValue\n        control {\n          ...Control\n        }\n      }\n    }\n  }\n"): (typeof documents)["\n  query CustomFields($kind: RecordKind) {\n    fieldDefinitions(first: 100, filter: { recordKind: $kind }) {\n      nodes {\n        key\n        label\n        description\n        required\n        defaultValue\n        control {\n          ...Control\n        }\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment FieldDefinitionRow on FieldDefinition {\n    id\n    revision\n    recordKind\n    key\n    label\n    description\n    type\n    parameters\n    defaultValue\n    required\n    public\n    searchable\n    ordering\n    control {\n      ...Control\n    }\n  }\n"): (typeof documents)["\n  fragment FieldDefinitionRow on FieldDefinition {\n    id\n    revision\n    recordKind\n    key\n    label\n    description\n    type\n    parameters\n    defaultValue\n    required\n    public\n    searchable\n    ordering\n    control {\n      ...Control\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query FieldTypes {\n    fieldTypes {\n      name\n      label\n      description\n      recordKinds\n      parameters {\n        name\n        label\n        description\n        defaultValue\n        control {\n          ...Control\n        }\n      }\n    }\n  }\n"): (typeof documents)["\n  query FieldTypes {\n    fieldTypes {\n      name\n      label\n      description\n      recordKinds\n      parameters {\n        name\n        label\n        description\n        defaultValue\n        control {\n          ...Control\n        }\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query ExistingRelease($category: String, $version: String) {\n    release(category: $category, version: $version) {\n      version\n      status\n      scheduled\n      releasedAt\n      maturity\n      securityLevel\n      rollout\n      required\n      audience\n      notes\n      changelog {\n        kind\n      }\n      category {\n        title\n      }\n      items {\n        filename\n      }\n    }\n  }\n"): (typeof documents)["\n  query ExistingRelease($category: String, $version: String) {\n    release(category: $category, version: $version) {\n      version\n      status\n      scheduled\n      releasedAt\n      maturity\n      securityLevel\n      rollout\n      required\n      audience\n      notes\n      changelog {\n        kind\n      }\n      category {\n        title\n      }\n      items {\n        filename\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation Publish($input: PackagePublishInput!, $confirm: Boolean) {\n    payload: packagePublish(input: $input, confirm: $confirm) {\n      release {\n        id\n        pageUrl\n        scheduled\n        releasedAt\n        category {\n          title\n        }\n      }\n      report {\n        category\n        categoryCreated\n        version\n        maturity\n        status\n        changed\n        prunedVersions\n        files {\n          filename\n          effect\n          public\n          accessLevel\n          accessLevelSource\n          environments\n          environmentsSource\n          inheritedFrom\n          downloadUrl\n          stream {\n            alias\n            source\n            manifestSnippet\n          }\n          manifest {\n            name\n            type\n            element\n            folder\n            client\n            version\n            updateServers {\n              url\n            }\n            downloadKey {\n              prefix\n            }\n            children {\n              file\n            }\n          }\n        }\n      }\n      userErrors {\n        ...Error\n      }\n      warnings {\n        message\n        params\n      }\n    }\n  }\n"): (typeof documents)["\n  mutation Publish($input: PackagePublishInput!, $confirm: Boolean) {\n    payload: packagePublish(input: $input, confirm: $confirm) {\n      release {\n        id\n        pageUrl\n        scheduled\n        releasedAt\n        category {\n          title\n        }\n      }\n      report {\n        category\n        categoryCreated\n        version\n        maturity\n        status\n        changed\n        prunedVersions\n        files {\n          filename\n          effect\n          public\n          accessLevel\n          accessLevelSource\n          environments\n          environmentsSource\n          inheritedFrom\n          downloadUrl\n          stream {\n            alias\n            source\n            manifestSnippet\n          }\n          manifest {\n            name\n            type\n            element\n            folder\n            client\n            version\n            updateServers {\n              url\n            }\n            downloadKey {\n              prefix\n            }\n            children {\n              file\n            }\n          }\n        }\n      }\n      userErrors {\n        ...Error\n      }\n      warnings {\n        message\n        params\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment AuditEntryRow on AuditEntry {\n    id\n    at\n    action\n    label\n    tokenName\n    changes {\n      field\n      from\n      to\n    }\n  }\n"): (typeof documents)["\n  fragment AuditEntryRow on AuditEntry {\n    id\n    at\n    action\n    label\n    tokenName\n    changes {\n      field\n      from\n      to\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment JobRow on Job {\n    id\n    kind\n    repeats\n    running\n    runAt\n    failures\n    lastError\n  }\n"): (typeof documents)["\n  fragment JobRow on Job {\n    id\n    kind\n    repeats\n    running\n    runAt\n    failures\n    lastError\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query MailSettings {\n    mailSettings {\n      from\n      welcome\n      lostDownloadId\n      reminder\n    }\n  }\n"): (typeof documents)["\n  query MailSettings {\n    mailSettings {\n      from\n      welcome\n      lostDownloadId\n      reminder\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Settings {\n    settings {\n      ...SettingsValues\n    }\n  }\n"): (typeof documents)["\n  query Settings {\n    settings {\n      ...SettingsValues\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SaveSettings($input: SettingsUpdateInput!, $revision: Int) {\n    payload: settingsUpdate(input: $input, revision: $revision) {\n      settings {\n        ...SettingsValues\n      }\n      userErrors {\n        ...Error\n      }\n    }\n  }\n"): (typeof documents)["\n  mutation SaveSettings($input: SettingsUpdateInput!, $revision: Int) {\n    payload: settingsUpdate(input: $input, revision: $revision) {\n      settings {\n        ...SettingsValues\n      }\n      userErrors {\n        ...Error\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment SettingsValues on Settings {\n    revision\n    name\n    description\n    renewalUrl\n    languages\n    availableLanguages\n    stagingHosts\n  }\n"): (typeof documents)["\n  fragment SettingsValues on Settings {\n    revision\n    name\n    description\n    renewalUrl\n    languages\n    availableLanguages\n    stagingHosts\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ApiTokenRow on ApiToken {\n    id\n    revision\n    name\n    roles\n    categoryIds\n    expiresAt\n    revokedAt\n    lastUsedAt\n  }\n"): (typeof documents)["\n  fragment ApiTokenRow on ApiToken {\n    id\n    revision\n    name\n    roles\n    categoryIds\n    expiresAt\n    revokedAt\n    lastUsedAt\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query TokenCheck {\n    viewer {\n      name\n    }\n  }\n"): (typeof documents)["\n  query TokenCheck {\n    viewer {\n      name\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ShopEventRow on ShopEvent {\n    id\n    type\n    receivedAt\n    status\n    note\n    about\n    canReplay\n    unmappedProducts {\n      externalId\n      title\n    }\n    shop {\n      id\n      alias\n      kind\n    }\n  }\n"): (typeof documents)["\n  fragment ShopEventRow on ShopEvent {\n    id\n    type\n    receivedAt\n    status\n    note\n    about\n    canReplay\n    unmappedProducts {\n      externalId\n      title\n    }\n    shop {\n      id\n      alias\n      kind\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment JoomlaPluginOfShop on JoomlaShopPlugin {\n    filename\n    base64\n    menuLink\n  }\n"): (typeof documents)["\n  fragment JoomlaPluginOfShop on JoomlaShopPlugin {\n    filename\n    base64\n    menuLink\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ProductOfShop on ShopProduct {\n    externalId\n    accessLevel\n    days\n    forLife\n    maxSites\n  }\n"): (typeof documents)["\n  fragment ProductOfShop on ShopProduct {\n    externalId\n    accessLevel\n    days\n    forLife\n    maxSites\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query ShopProducts($id: ID!) {\n    shop(id: $id) {\n      revision\n      products {\n        ...ProductOfShop\n      }\n    }\n  }\n"): (typeof documents)["\n  query ShopProducts($id: ID!) {\n    shop(id: $id) {\n      revision\n      products {\n        ...ProductOfShop\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Shop($id: ID!) {\n    record: shop(id: $id) {\n      ...ShopRow\n      eventsUrl\n      joomlaPlugin {\n        ...JoomlaPluginOfShop\n      }\n      source\n      formerSecretExpiresAt\n      products {\n        ...ProductOfShop\n      }\n    }\n  }\n"): (typeof documents)["\n  query Shop($id: ID!) {\n    record: shop(id: $id) {\n      ...ShopRow\n      eventsUrl\n      joomlaPlugin {\n        ...JoomlaPluginOfShop\n      }\n      source\n      formerSecretExpiresAt\n      products {\n        ...ProductOfShop\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ShopRow on Shop {\n    id\n    revision\n    alias\n    kind\n    hasSecret\n    testMode\n    earlierSource\n    latest: shopEvents(first: 1) {\n      totalCount\n      nodes {\n        receivedAt\n      }\n    }\n    open: shopEvents(first: 0, filter: { open: true }) {\n      totalCount\n    }\n  }\n"): (typeof documents)["\n  fragment ShopRow on Shop {\n    id\n    revision\n    alias\n    kind\n    hasSecret\n    testMode\n    earlierSource\n    latest: shopEvents(first: 1) {\n      totalCount\n      nodes {\n        receivedAt\n      }\n    }\n    open: shopEvents(first: 0, filter: { open: true }) {\n      totalCount\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment SuspectKeyRow on SuspectKey {\n    id\n    lastSeenAt\n    newNetworks\n    newSites\n    usualNetworks\n    usualSites\n    maxSites\n    origins {\n      kind\n      name\n    }\n    downloadId {\n      ...DownloadIdRow\n    }\n  }\n"): (typeof documents)["\n  fragment SuspectKeyRow on SuspectKey {\n    id\n    lastSeenAt\n    newNetworks\n    newSites\n    usualNetworks\n    usualSites\n    maxSites\n    origins {\n      kind\n      name\n    }\n    downloadId {\n      ...DownloadIdRow\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query SuspectKeyCount {\n    suspectKeys(first: 0) {\n      totalCount\n    }\n  }\n"): (typeof documents)["\n  query SuspectKeyCount {\n    suspectKeys(first: 0) {\n      totalCount\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment SiteRow on Site {\n    id\n    name\n    place\n    joomla\n    firstSeenAt\n    lastSeenAt\n    installations {\n      name\n      version\n    }\n    customer {\n      id\n      email\n    }\n    downloadId {\n      label\n      primary\n    }\n  }\n"): (typeof documents)["\n  fragment SiteRow on Site {\n    id\n    name\n    place\n    joomla\n    firstSeenAt\n    lastSeenAt\n    installations {\n      name\n      version\n    }\n    customer {\n      id\n      email\n    }\n    downloadId {\n      label\n      primary\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query SiteLimits($id: ID!) {\n    customer(id: $id) {\n      siteLimits {\n        accessLevel {\n          title\n        }\n        sitesUsed\n        maxSites\n      }\n    }\n  }\n"): (typeof documents)["\n  query SiteLimits($id: ID!) {\n    customer(id: $id) {\n      siteLimits {\n        accessLevel {\n          title\n        }\n        sitesUsed\n        maxSites\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment StreamItem on Item {\n    id\n    filename\n    streamId\n    excludedFromStreams\n    release {\n      id\n      ...ReleaseStatus\n    }\n  }\n"): (typeof documents)["\n  fragment StreamItem on Item {\n    id\n    filename\n    streamId\n    excludedFromStreams\n    release {\n      id\n      ...ReleaseStatus\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query StreamItems($id: ID!, $pattern: String) {\n    updateStream(id: $id) {\n      pinned: items(first: 1, filter: { streamId: $id }) {\n        totalCount\n      }\n      items(first: 10, pattern: $pattern, orderBy: { field: CREATED_AT, direction: DESC }) {\n        totalCount\n        nodes {\n          ...StreamItem\n        }\n      }\n    }\n  }\n"): (typeof documents)["\n  query StreamItems($id: ID!, $pattern: String) {\n    updateStream(id: $id) {\n      pinned: items(first: 1, filter: { streamId: $id }) {\n        totalCount\n      }\n      items(first: 10, pattern: $pattern, orderBy: { field: CREATED_AT, direction: DESC }) {\n        totalCount\n        nodes {\n          ...StreamItem\n        }\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Stream($id: ID!) {\n    record: updateStream(id: $id) {\n      ...UpdateStreamRow\n      formerAliases\n      manifestSnippet\n      snippetWithVersion: manifestSnippet(installed: \"VERSION\")\n      iniUrl\n      jsonUrl\n      changelogUrl\n      downloadUrl\n    }\n  }\n"): (typeof documents)["\n  query Stream($id: ID!) {\n    record: updateStream(id: $id) {\n      ...UpdateStreamRow\n      formerAliases\n      manifestSnippet\n      snippetWithVersion: manifestSnippet(installed: \"VERSION\")\n      iniUrl\n      jsonUrl\n      changelogUrl\n      downloadUrl\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment UpdateStreamRow on UpdateStream {\n    id\n    revision\n    name\n    alias\n    pattern\n    type\n    element\n    folder\n    client\n    enabled\n    listed\n    xmlUrl\n    category {\n      id\n      title\n    }\n  }\n"): (typeof documents)["\n  fragment UpdateStreamRow on UpdateStream {\n    id\n    revision\n    name\n    alias\n    pattern\n    type\n    element\n    folder\n    client\n    enabled\n    listed\n    xmlUrl\n    category {\n      id\n      title\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query UpdateCheck($input: UpdateCheckInput!) {\n    updateCheck(input: $input) {\n      offered {\n        version\n        filename\n      }\n      download {\n        allowed\n        message\n      }\n      skipped {\n        version\n        reason\n        message\n      }\n    }\n  }\n"): (typeof documents)["\n  query UpdateCheck($input: UpdateCheckInput!) {\n    updateCheck(input: $input) {\n      offered {\n        version\n        filename\n      }\n      download {\n        allowed\n        message\n      }\n      skipped {\n        version\n        reason\n        message\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query TransferFields($entity: TransferEntity!) {\n    transferFields(entity: $entity) {\n      name\n      key\n      importable\n      exportable\n      exportedByDefault\n    }\n  }\n"): (typeof documents)["\n  query TransferFields($entity: TransferEntity!) {\n    transferFields(entity: $entity) {\n      name\n      key\n      importable\n      exportable\n      exportedByDefault\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ExportTemplateRow on ExportTemplate {\n    id\n    name\n    entity\n    options {\n      format\n      delimiter\n      textDelimiter\n      encoding\n      header\n      dateOrder\n      groupBy\n      customXml {\n        header\n        body\n        footer\n      }\n      columns {\n        field\n        name\n        default\n        required\n      }\n      filters {\n        field\n        operator\n        value\n      }\n      sortBy {\n        field\n        direction\n      }\n      replacements {\n        field\n        find\n        replace\n        regex\n      }\n    }\n  }\n"): (typeof documents)["\n  fragment ExportTemplateRow on ExportTemplate {\n    id\n    name\n    entity\n    options {\n      format\n      delimiter\n      textDelimiter\n      encoding\n      header\n      dateOrder\n      groupBy\n      customXml {\n        header\n        body\n        footer\n      }\n      columns {\n        field\n        name\n        default\n        required\n      }\n      filters {\n        field\n        operator\n        value\n      }\n      sortBy {\n        field\n        direction\n      }\n      replacements {\n        field\n        find\n        replace\n        regex\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ExportFile($input: CatalogueExportInput!) {\n    payload: catalogueExport(input: $input) {\n      export {\n        filename\n        contentType\n        size\n        rowCount\n        text\n        url\n      }\n      userErrors {\n        ...Error\n      }\n      warnings {\n        message\n        params\n      }\n    }\n  }\n"): (typeof documents)["\n  mutation ExportFile($input: CatalogueExportInput!) {\n    payload: catalogueExport(input: $input) {\n      export {\n        filename\n        contentType\n        size\n        rowCount\n        text\n        url\n      }\n      userErrors {\n        ...Error\n      }\n      warnings {\n        message\n        params\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query ImportFile($input: ImportFileInput!) {\n    importFile(input: $input) {\n      format\n      encoding\n      delimiter\n      textDelimiter\n      sheet\n      userErrors {\n        ...Error\n      }\n      columns {\n        position\n        name\n        samples\n        field\n        skipped\n        suggestion\n      }\n    }\n  }\n"): (typeof documents)["\n  query ImportFile($input: ImportFileInput!) {\n    importFile(input: $input) {\n      format\n      encoding\n      delimiter\n      textDelimiter\n      sheet\n      userErrors {\n        ...Error\n      }\n      columns {\n        position\n        name\n        samples\n        field\n        skipped\n        suggestion\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query ImportFileReading($input: ImportFileInput!) {\n    importFile(input: $input) {\n      reading {\n        encoding\n        dateOrder\n        decimalSeparator\n      }\n    }\n  }\n"): (typeof documents)["\n  query ImportFileReading($input: ImportFileInput!) {\n    importFile(input: $input) {\n      reading {\n        encoding\n        dateOrder\n        decimalSeparator\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ImportRunRow on ImportRun {\n    id\n    entity\n    filename\n    status\n    dryRun\n    startedAt\n    tokenName\n    counts {\n      rows\n      rejected\n    }\n  }\n"): (typeof documents)["\n  fragment ImportRunRow on ImportRun {\n    id\n    entity\n    filename\n    status\n    dryRun\n    startedAt\n    tokenName\n    counts {\n      rows\n      rejected\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment ImportTemplateRow on ImportTemplate {\n    id\n    name\n    entity\n    options {\n      format\n      delimiter\n      textDelimiter\n      encoding\n      sheet\n      header\n      blueprint\n      dateOrder\n      decimalSeparator\n      versionsAsShown\n      source\n      zeroEnd\n      statuses {\n        word\n        means\n      }\n      matchOn\n      addNew\n      overwriteExisting\n      createMissing\n      revokeMissing\n      takeOverFromArs\n      skipInvalid\n      skipUnknownColumns\n      detailedLog\n      columns {\n        name\n        position\n        field\n        skip\n      }\n      defaults {\n        field\n        value\n      }\n      replacements {\n        field\n        find\n        replace\n        regex\n      }\n    }\n  }\n"): (typeof documents)["\n  fragment ImportTemplateRow on ImportTemplate {\n    id\n    name\n    entity\n    options {\n      format\n      delimiter\n      textDelimiter\n      encoding\n      sheet\n      header\n      blueprint\n      dateOrder\n      decimalSeparator\n      versionsAsShown\n      source\n      zeroEnd\n      statuses {\n        word\n        means\n      }\n      matchOn\n      addNew\n      overwriteExisting\n      createMissing\n      revokeMissing\n      takeOverFromArs\n      skipInvalid\n      skipUnknownColumns\n      detailedLog\n      columns {\n        name\n        position\n        field\n        skip\n      }\n      defaults {\n        field\n        value\n      }\n      replacements {\n        field\n        find\n        replace\n        regex\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Entries on ImportEntryConnection {\n    totalCount\n    pageInfo {\n      ...Paging\n    }\n    nodes {\n      row\n      column\n      value\n      message\n      params\n      outcome\n    }\n  }\n"): (typeof documents)["\n  fragment Entries on ImportEntryConnection {\n    totalCount\n    pageInfo {\n      ...Paging\n    }\n    nodes {\n      row\n      column\n      value\n      message\n      params\n      outcome\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n    query ImportProblems($id: ID!, $first: Int, $after: String) {\n      importRun(id: $id) {\n        list: problems(first: $first, after: $after) {\n          ...Entries\n        }\n      }\n    }\n  "): (typeof documents)["\n    query ImportProblems($id: ID!, $first: Int, $after: String) {\n      importRun(id: $id) {\n        list: problems(first: $first, after: $after) {\n          ...Entries\n        }\n      }\n    }\n  "];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n    query ImportWarnings($id: ID!, $first: Int, $after: String) {\n      importRun(id: $id) {\n        list: warnings(first: $first, after: $after) {\n          ...Entries\n        }\n      }\n    }\n  "): (typeof documents)["\n    query ImportWarnings($id: ID!, $first: Int, $after: String) {\n      importRun(id: $id) {\n        list: warnings(first: $first, after: $after) {\n          ...Entries\n        }\n      }\n    }\n  "];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n    query ImportLog($id: ID!, $first: Int, $after: String) {\n      importRun(id: $id) {\n        list: log(first: $first, after: $after) {\n          ...Entries\n        }\n      }\n    }\n  "): (typeof documents)["\n    query ImportLog($id: ID!, $first: Int, $after: String) {\n      importRun(id: $id) {\n        list: log(first: $first, after: $after) {\n          ...Entries\n        }\n      }\n    }\n  "];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query ImportProgress($id: ID!) {\n    importRun(id: $id) {\n      status\n      percentDone\n      counts {\n        rows\n      }\n    }\n  }\n"): (typeof documents)["\n  query ImportProgress($id: ID!) {\n    importRun(id: $id) {\n      status\n      percentDone\n      counts {\n        rows\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query ImportResult($id: ID!) {\n    importRun(id: $id) {\n      status\n      dryRun\n      failureReason\n      failureParams\n      needsConfirmation\n      reading {\n        encoding\n        dateOrder\n        decimalSeparator\n      }\n      counts {\n        rows\n        added\n        updated\n        unchanged\n        skipped\n        rejected\n        revoked\n        createdMissing\n      }\n      preview {\n        row\n        outcome\n        values {\n          field\n          value\n        }\n      }\n    }\n  }\n"): (typeof documents)["\n  query ImportResult($id: ID!) {\n    importRun(id: $id) {\n      status\n      dryRun\n      failureReason\n      failureParams\n      needsConfirmation\n      reading {\n        encoding\n        dateOrder\n        decimalSeparator\n      }\n      counts {\n        rows\n        added\n        updated\n        unchanged\n        skipped\n        rejected\n        revoked\n        createdMissing\n      }\n      preview {\n        row\n        outcome\n        values {\n          field\n          value\n        }\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment WebhookDeliveryRow on WebhookDelivery {\n    id\n    type\n    messageId\n    status\n    createdAt\n    tries\n    nextTryAt\n    responseStatus\n    error\n  }\n"): (typeof documents)["\n  fragment WebhookDeliveryRow on WebhookDelivery {\n    id\n    type\n    messageId\n    status\n    createdAt\n    tries\n    nextTryAt\n    responseStatus\n    error\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query WebhookDelivery($id: ID!) {\n    webhookDelivery(id: $id) {\n      ...WebhookDeliveryRow\n      lastTriedAt\n      body\n      responseBody\n    }\n  }\n"): (typeof documents)["\n  query WebhookDelivery($id: ID!) {\n    webhookDelivery(id: $id) {\n      ...WebhookDeliveryRow\n      lastTriedAt\n      body\n      responseBody\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Webhook($id: ID!) {\n    record: webhook(id: $id) {\n      ...WebhookRow\n    }\n  }\n"): (typeof documents)["\n  query Webhook($id: ID!) {\n    record: webhook(id: $id) {\n      ...WebhookRow\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment WebhookRow on Webhook {\n    id\n    revision\n    url\n    description\n    events\n    enabled\n    webhookDeliveries(first: 1) {\n      totalCount\n      nodes {\n        status\n        tries\n        createdAt\n      }\n    }\n  }\n"): (typeof documents)["\n  fragment WebhookRow on Webhook {\n    id\n    revision\n    url\n    description\n    events\n    enabled\n    webhookDeliveries(first: 1) {\n      totalCount\n      nodes {\n        status\n        tries\n        createdAt\n      }\n    }\n  }\n"];

export function graphql(source: string) {
  return (documents as any)[source] ?? {};
}

export type DocumentType<TDocumentNode extends DocumentNode<any, any>> = TDocumentNode extends DocumentNode<  infer TType,  any>  ? TType  : never;