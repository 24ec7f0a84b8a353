import { Button, Text, Title } from "@mantine/core";
import { Link } from "react-router";
import { useRights } from "../api/viewer";
import { JobToPaste } from "../ci/job-to-paste";
import { Page } from "../parts/page";
import { OpenShopEvents } from "../shops/events";
import { RestoreHold } from "./restore-hold";

const steps = [
  {
    title: "Publish a package",
    text: "Drop your extension's zip. Slipway reads its manifest, and makes the category, the release and the update stream.",
    label: "Publish a package",
    to: "/publish",
    needs: "writeCatalogue",
  },
  {
    title: "Point Joomla at it",
    text: "Copy the snippet from the stream's page into your manifest. Sites that install that build find every later one.",
    label: "Update streams",
    to: "/streams",
    needs: "readCatalogue",
  },
  {
    title: "Protect what you sell",
    text: "Make an access level and put it on your paid files. Customers who are entitled to it download with their Download ID.",
    label: "Access levels",
    to: "/access-levels",
    needs: "administer",
  },
  {
    title: "Publish from CI",
    text: "Name your repository as a category's trusted publisher, and paste the job below. It needs no secret.",
    label: "Trusted publishers",
    to: "/trusted-publishers",
    needs: "administer",
  },
] as const;

export function FirstSteps() {
  const rights = useRights();
  return (
    <Page
      title="Welcome to Slipway"
      lead="Nothing is released yet. These steps take you from a zip to sites that update themselves."
    >
      {rights.administer && <RestoreHold />}
      {rights.administer && <OpenShopEvents />}
      <ol className="panel first-steps">
        {steps.map(({ title, text, label, to, needs }, place) => (
          <li key={to}>
            <div>
              <Title order={2}>{title}</Title>
              <Text size="sm" c="dimmed" maw="36rem">
                {text}
              </Text>
            </div>
            {rights[needs] && (
              <Button component={Link} to={to} variant={place === 0 ? "filled" : "default"}>
                {label}
              </Button>
            )}
          </li>
        ))}
      </ol>
      <JobToPaste />
      <Text size="sm" c="dimmed">
        Moving here? <code>slipway import ars</code> reads a dump of Akeeba Release System, and{" "}
        <code>slipway import joomla-feed</code> reads update XML that you kept by hand.
      </Text>
    </Page>
  );
}
