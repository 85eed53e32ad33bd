import { Button } from "@mantine/core";
import { Link } from "react-router";
import { deleteVoyage, useVoyage, type Voyage } from "@/api/queries/voyages";
import { paths } from "@/app/paths";
import { useRouteId } from "@/app/useRouteId";
import { DeleteButton } from "@/components/DeleteButton";
import { DialogButton } from "@/components/DialogButton";
import { Empty } from "@/components/Empty";
import { Facts } from "@/components/Facts";
import { Loaded } from "@/components/Loaded";
import { Page } from "@/components/Page";
import { PageHeader } from "@/components/PageHeader";
import { Panel } from "@/components/Panel";
import { TextLink } from "@/components/TextLink";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { CallTable } from "@/features/calls/CallTable";
import { lastChange, route } from "@/text/format";
import { PATTERNS, VoyageDialog } from "./VoyageDialog";

export function VoyagePage() {
  return (
    <Loaded query={useVoyage(useRouteId())} what="the voyage">
      {(voyage) => <Details voyage={voyage} />}
    </Loaded>
  );
}

function Details({ voyage }: { voyage: Voyage }) {
  const aliases = Object.entries(voyage.aliases).map(([alias, port]) => `${alias} means ${port}`);
  return (
    <Page>
      <PageHeader
        title={voyage.name}
        trail={[{ label: "Voyages", to: paths.home }]}
        actions={
          <>
            <Button component={Link} to={paths.route(voyage.id)}>
              Route and forecasts
            </Button>
            <DialogButton dialog={(close) => <VoyageDialog voyage={voyage} onClose={close} />}>
              Edit
            </DialogButton>
            <DeleteButton
              name={voyage.name}
              consequence="Its calls stay, each on its own, and so do their searches and plans."
              remove={() => deleteVoyage(voyage)}
              returnTo={paths.home}
            />
          </>
        }
      />
      <Panel title="Route" hint={lastChange(voyage)}>
        <Facts
          facts={{
            Vessel: voyage.vessel_id && (
              <TextLink to={paths.vessel(voyage.vessel_id)}>{voyage.vessel_name}</TextLink>
            ),
            Pattern: PATTERNS[voyage.pattern].label,
            "One round": route(voyage.rotation),
            Aliases: aliases.length > 0 && aliases.join(", "),
          }}
        />
      </Panel>
      <Panel
        flush
        title="Calls"
        actions={
          <ForPlanners>
            <Button component={Link} to={paths.newCall(voyage.id)}>
              Add a call
            </Button>
          </ForPlanners>
        }
      >
        {voyage.calls.length > 0 ? (
          <CallTable calls={voyage.calls} />
        ) : (
          <Empty title="No calls yet" hint="Add one from its bay plan and load list." />
        )}
      </Panel>
    </Page>
  );
}
