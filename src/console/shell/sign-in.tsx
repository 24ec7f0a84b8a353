import { Button, Modal, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { client, describeFailure, isUnauthenticated, type Payload } from "../api/client";
import { saveToken, signOut } from "../api/saved-token";
import { CheckField, TextField } from "../forms/fields";
import { useForm } from "../forms/use-form";
import { useSubmission } from "../forms/use-submission";
import { graphql } from "../generated";
import { Notice, Notices } from "../parts/feedback";
import { Brand } from "./brand";

const refusal: Payload = {
  userErrors: [{ code: "INVALID", field: ["token"], message: "This token is unknown, revoked or expired." }],
};

// Not the session's own query, which may be waiting for this sign-in, and which the client would then not send again.
const tokenCheck = graphql(`
  query TokenCheck {
    viewer {
      name
    }
  }
`);

async function tryToken(token: string): Promise<Payload> {
  // A header can't carry other characters, and no token has them.
  if (!/^[ -~]+$/.test(token)) return refusal;
  const { error } = await client.query(
    tokenCheck,
    {},
    { fetch, fetchOptions: { headers: { authorization: `Bearer ${token}` } } },
  );
  if (error && !isUnauthenticated(error)) throw new Error(describeFailure(error));
  return error ? refusal : { userErrors: [] };
}

interface Props {
  onSignedIn: () => void;
}

function SignInForm({ onSignedIn }: Props) {
  const form = useForm({ token: "", remember: false });
  const token = form.values.token.trim();
  const { busy, otherErrors, formProps } = useSubmission(
    form,
    () => tryToken(token),
    () => {
      saveToken(token, form.values);
      onSignedIn();
    },
  );
  return (
    <form {...formProps}>
      <Stack>
        <TextField label="API token" type="password" required {...form.field("token")} />
        <CheckField label="Stay signed in on this device" {...form.field("remember")} />
        <Notices tone="bad" messages={otherErrors} />
        <Button type="submit" loading={busy}>
          Sign in
        </Button>
      </Stack>
    </form>
  );
}

const REFUSED = "Your token no longer works. Sign in with another.";

/** It hides the page behind it, which the refused token may no longer see. */
export function SignInAgain({ onSignedIn }: Props) {
  return (
    <Modal
      opened
      centered
      zIndex={290}
      title="Sign in"
      withCloseButton={false}
      onClose={() => undefined}
      overlayProps={{ backgroundOpacity: 1, color: "var(--mantine-color-dark-8)" }}
    >
      <Stack>
        <Notice tone="warn">{REFUSED} What you have typed is kept.</Notice>
        <SignInForm onSignedIn={onSignedIn} />
        <Button variant="default" onClick={signOut}>
          Sign out
        </Button>
      </Stack>
    </Modal>
  );
}

export function SignIn({ wasRefused, onSignedIn }: Props & { wasRefused?: boolean }) {
  useDocumentTitle("Sign in · Slipway");
  return (
    <main className="sign-in">
      <Brand size={40} />
      <Stack className="panel" p="xl">
        <Title order={1} size="1.25rem">
          Sign in
        </Title>
        {wasRefused && <Notice tone="warn">{REFUSED}</Notice>}
        <SignInForm onSignedIn={onSignedIn} />
      </Stack>
      <Text size="sm" c="dimmed" ta="center">
        A new server saves its first token as <code>admin-token</code> in its data folder, unless{" "}
        <code>SLIPWAY_ADMIN_TOKEN</code> is set.
      </Text>
    </main>
  );
}
