import { Modal } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { type Session, SessionContext, sessionQuery } from "@/api/queries/session";
import { Loaded } from "@/components/Loaded";
import { SignInForm } from "./SignInForm";
import { SignInPage } from "./SignInPage";

/** Shows the app once someone is signed in. It stays when the session ends, so no work is lost. */
export function SessionGate({ children }: { children: ReactNode }) {
  const query = useQuery(sessionQuery);
  const [last, setLast] = useState<Session>();
  if (query.data?.name && query.data !== last) setLast(query.data);

  return (
    <Loaded query={query} what="Baywise">
      {(now) => {
        const shown = now.name ? now : last;
        if (!shown) return <SignInPage />;
        return (
          <SessionContext value={shown}>
            {children}
            {!now.name && (
              <Modal
                opened
                title="Sign in to go on"
                size={360}
                zIndex={500}
                withCloseButton={false}
                onClose={() => {}}
              >
                <SignInForm name={shown.accounts ? shown.name : null} />
              </Modal>
            )}
          </SessionContext>
        );
      }}
    </Loaded>
  );
}
