import { Badge, Box, Group, NativeSelect, Stack, Text } from "@mantine/core";
import { sentence } from "@/text/format";
import type { Answering, Question } from "./answers";

interface ChoiceProps {
  question: Question;
  said: Answering;
  label: string;
}

export function Choice({ question, said, label }: ChoiceProps) {
  const value = said.answers[question.key] ?? question.answer ?? "";
  const choices = Object.entries(question.choices).map(([value, label]) => ({ value, label }));
  return (
    <NativeSelect
      aria-label={label}
      data={value ? choices : [{ value: "", label: "Choose…", disabled: true }, ...choices]}
      value={value}
      onChange={({ target }) => said.say({ [question.key]: target.value })}
    />
  );
}

/** Where the file has more than one reading, with the one that is taken. */
export function Questions({ questions, said }: { questions: Question[]; said: Answering }) {
  if (questions.length === 0) return null;
  return (
    <Stack gap={6} px="sm" pb="xs" role="group" aria-label="Questions">
      {questions.map((question) => (
        <Group key={question.key} gap="xs" wrap="nowrap">
          <Box w={76} flex="none">
            <Standing question={question} />
          </Box>
          <Text flex={1}>
            {sentence(question.text)}{" "}
            <Text span inherit c="dimmed">
              {question.place && `· ${question.place}`}
            </Text>
          </Text>
          <Box w={230} flex="none">
            <Choice {...{ question, said }} label={sentence(question.text)} />
          </Box>
        </Group>
      ))}
    </Stack>
  );
}

function Standing({ question }: { question: Question }) {
  if (question.answer == null) return <Badge color="red">Open</Badge>;
  if (question.assumed) return <Badge color="yellow">Assumed</Badge>;
  return <Badge color="green">Settled</Badge>;
}
