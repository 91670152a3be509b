import { WebClient } from "@freshet/client-reactive";
import { lastValueFrom, map, retry, take, toArray } from "rxjs";
import { Arrival, Pet } from "../clinic/api.js";
import { heading, show } from "../show.js";

export async function streamsChapter(baseUrl: string): Promise<void> {
  heading("WebClient and streams");
  await using client = WebClient.create(baseUrl);

  await show("A Mono is an Observable that can be awaited", () => {
    const pet = client.get().uri("/pets/{id}", 2).retrieve().bodyToMono(Pet);
    return pet.pipe(
      retry(2),
      map(({ name }) => name),
    );
  });
  await show("A live feed, resumed each time the server hangs up", async () => {
    const feed = client.get().uri("/arrivals").retrieve();
    const arrivals = feed.bodyToEvents(Arrival, { reconnect: true, until: "[DONE]" });
    for await (const { id, data } of arrivals)
      console.log(`    ${id}: ${data.pet} is in room ${data.room}`);
  });
  await show("A large export, never all in memory", async () => {
    const pets = client.get().uri("/pets/export").query({ count: 100_000 }).retrieve();
    const counts = { cat: 0, dog: 0 };
    for await (const pet of pets.bodyToFlux(Pet)) counts[pet.species]++;
    return counts;
  });
  await show("Unsubscribing hangs up", () => {
    const pets = client.get().uri("/pets/export").query({ count: 1_000_000 }).retrieve();
    return lastValueFrom(pets.bodyToFlux(Pet).pipe(take(2), toArray()));
  });
}
