import { json, RestTemplate } from "@freshet/client-template";

type Pet = { id: number; name: string };

export async function checkIn(baseUrl: string): Promise<string> {
  const clinic = new RestTemplate({ baseUrl });
  const location = await clinic.postForLocation("/pets", { name: "Olive", species: "cat" });
  if (!location) return "The clinic did not say where the pet is.";
  const pet = await clinic.getForObject(location, json<Pet>());
  await clinic.delete("/pets/{id}", pet.id);
  return `${pet.name} was checked in and out.`;
}
