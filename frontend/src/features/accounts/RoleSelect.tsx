import { NativeSelect, type NativeSelectProps } from "@mantine/core";
import { ROLES, type Role } from "@/api/queries/session";

const LABELS: Record<Role, string> = {
  viewer: "Viewer: reads and exports plans",
  planner: "Planner: also searches, edits and chooses",
  admin: "Admin: also manages accounts",
};

export function RoleSelect({ upTo = "admin", ...select }: NativeSelectProps & { upTo?: Role }) {
  const offered = ROLES.slice(0, ROLES.indexOf(upTo) + 1);
  const data = offered.map((value) => ({ value, label: LABELS[value] }));
  return <NativeSelect label="Role" data={data} {...select} />;
}
